dodai: 1
title: Residual displacement of a 5 m gravity wall
structure:
  type: gravity-wall
  height: 5
  base_width: 2.5
  top_width: 0.4
  front_batter: 0.4
  embedment: 1
  passive_share: 0.5
  backfill: {unit_weight: 20, friction_angle: 45}
  foundation: {friction: 0.6, allowable_pressure: 300, friction_angle: 45, unit_weight: 20}
  displacement:
    record: {synthetic: {motion: level2-type2, ground: I, count: 1}}
    allowed_ratio: 0.05
analyses:
  check: {}
  wall-displacement: {}
