dodai: 1
title: Combination factors for three variable loads
structure:
  type: formula
  variables:
    z: 3.5
    R: {dist: lognormal, mean: 1, sd: 0.15, fractile: 0.05}
    G: {dist: normal, mean: 1, sd: 0.1}
    Q1: {dist: gumbel, mean: 1, sd: 0.2, fractile: 0.95}
    Q2: {dist: gumbel, mean: 1, sd: 0.3, fractile: 0.95}
    Q3: {dist: gumbel, mean: 1, sd: 0.4, fractile: 0.90}
  checks:
    strength: {capacity: z * R, demand: 0.2 * G + 0.6 * Q1 + 0.35 * Q2 + 0.25 * Q3}
analyses:
  combination-factors:
    size: z
    range: [1, 10]
    target_beta: 4.8
    point_in_time:
      Q1: {dist: gumbel, mean: 0.887, sd: 0.183}
      Q2: {dist: gumbel, mean: 0.828, sd: 0.278}
      Q3: {dist: gumbel, mean: 0.802, sd: 0.416}
