# Sliding factors for the standard gravity walls of Sasaki, Enomoto and Nakajima (PWRI), Table 2.2: three heights in three soils.
# Each base is sized to the safety factor of 1.5, and the mean β of those walls is the target. The front is steeper than the
# paper's 1 : 0.4, at which the walls in soil C1 cannot be made narrow enough. The paper gives no scatter: ours is illustrative.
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
    size: base_width
    range: [1, 9]
    factors: {capacity: free, tan(backfill.friction_angle): free}
    round_to: 0.01
    portfolio:
      height: [3, 5, 8]
      soil:
        columns: [backfill.unit_weight.mean, backfill.friction_angle.mean, foundation.friction.mean]
        rows:
          C1: [20, 35, 0.6]
          C2: [19, 30, 0.5]
          C3: [18, 25, 0.6]
