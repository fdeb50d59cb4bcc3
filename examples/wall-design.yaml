# The base of a 5 m gravity wall in three ways: by safety factors, by partial factors and to a target β.
# The scatter and the partial factors are illustrative.
dodai: 1
title: The base of a 5 m gravity wall
structure:
  type: gravity-wall
  height: 5
  base_width: 3
  top_width: 0.4
  front_batter: 0.2
  backfill:
    unit_weight: {dist: normal, mean: 20, cov: 0.05}
    friction_angle: {dist: lognormal, mean: 35, cov: 0.10}
  foundation:
    friction: {dist: lognormal, mean: 0.6, cov: 0.15}
    allowable_pressure: 300
analyses:
  by-safety-factors: {type: design, size: base_width, range: [1.5, 6], step: 0.05}
  by-partial-factors:
    type: design
    size: base_width
    range: [1.5, 6]
    step: 0.05
    factors: {tan(backfill.friction_angle): 0.85, surcharge: 1.3, sliding.capacity: 0.75}
  by-reliability: {type: design, size: base_width, range: [1.5, 6], checks: [static.sliding], target_beta: 3}
