dodai: 1
title: Base width against reliability
structure:
  type: gravity-wall
  height: 5.0
  base_width: 2.5
  top_width: 0.4
  front_batter: 0.4
  backfill:
    unit_weight: {dist: normal, mean: 20, cov: 0.05}
    friction_angle: {dist: lognormal, mean: 35, cov: 0.10}
  foundation:
    friction: {dist: lognormal, mean: 0.6, cov: 0.15}
    allowable_pressure: 300
  situations:
    level1: {kh: 0.15}
analyses:
  reliability:
    method: form
    checks: [level1.sliding]
  sweep:
    analysis: reliability
    over:
      base_width: {from: 2.5, to: 4.0, points: 2}
