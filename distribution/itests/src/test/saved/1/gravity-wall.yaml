dodai: 1
title: Standard 5 m gravity wall
structure:
  type: gravity-wall
  height: 5.0
  base_width: 2.5
  top_width: 0.4
  front_batter: 0.4
  backfill:
    unit_weight: {dist: normal, mean: 20, cov: 0.05}
    friction_angle: {dist: lognormal, mean: 35, cov: 0.10}
  surcharge: 10
  foundation:
    friction: {dist: lognormal, mean: 0.6, cov: 0.15}
    allowable_pressure: 300
  situations:
    static: {}
    level2: {kh: 0.20}
correlations:
  - [backfill.unit_weight, backfill.friction_angle, 0.5]
analyses:
  check: {}
  reliability: {method: form}
