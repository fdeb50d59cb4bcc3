dodai: 1
title: Sliding factors for the standard gravity walls
structure:
  type: gravity-wall
  height: 5
  base_width: 2.5
  top_width: 0.4
  front_batter: 0.2
  backfill:
    unit_weight: {dist: normal, mean: 20, cov: 0.05}
    friction_angle: {dist: lognormal, mean: 35, cov: 0.10}
  foundation:
    friction: {dist: lognormal, mean: 0.6, cov: 0.15}
    allowable_pressure: 300
analyses:
  calibrate:
    checks: [static.sliding]
    method: form
    size: base_width
    range: [1, 9]
    factors: {capacity: free, tan(backfill.friction_angle): free}
    round_to: 0.01
    portfolio:
      height: [3, 5]
      soil:
        columns: [backfill.unit_weight.mean, backfill.friction_angle.mean, foundation.friction.mean]
        rows:
          C1: [20, 35, 0.6]
          C2: [19, 30, 0.5]
