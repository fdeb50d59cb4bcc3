dodai: 1
title: Time histories of a 10 m pier on nine piles
structure:
  type: bridge
  pier:
    height: 10
    superstructure_weight: 4500
    section:
      shape: circle
      diameter: 2.8
      bars: {count: 72, area_mm2: 1340, cover: 0.15}
      hoops: {area_mm2: 506.7, spacing: 0.1}
  footing: {thickness: 2.2}
  piles:
    diameter: 1.2
    length: 20
    head_depth: 2.5
    rows: 3
    per_row: 3
    bars: {count: 28, area_mm2: 956.6}
    hoops: {area_mm2: 286.5, spacing: 0.125}
  ground:
    water_depth: 2.5
    layers:
      - {bottom: 5, soil: clay, n: 6, cu: 45}
      - {bottom: 21, soil: sand, n: 16}
      - {bottom: 26, soil: gravel, n: 50, unit_weight: 20}
analyses:
  time-history:
    record: {synthetic: {motion: level2-type2, ground: I, count: 1}}
