# A bridge's piles through soft ground: an earthquake with liquefaction, uplift, negative friction and the group. The log is synthetic.
dodai: 1
title: Group of cast-in-place piles
structure:
  type: pile
  formula: jra-2012-cast-in-place
  diameter: 1.0
  head_depth: 2
  length: 14.5
  weight_per_m: 11.5
  load: 1500
  ground:
    borehole: logs/synthetic.csv
    unit_weight: 19
    water_depth: 2
    overrides:
      2: {qu: 60, unit_weight: 16}
      3: {liquefaction_factor: 0.667}
  body: {compression: 16000, tension: 3500}
  group: {rows: 3, columns: 3, spacing: 3.0}
  negative_friction: {method: jra, depth: 8}
  situations:
    static: {}
    level1: {loading: seismic, load: 2400, uplift: 500}
