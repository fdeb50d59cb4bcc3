dodai: 1
title: A redundant pair of tie rods
structure:
  type: formula
  variables:
    R1: {dist: weibull, nominal: 260, fractile: 0.05, cov: 0.12}
    R2: {dist: weibull, nominal: 260, fractile: 0.05, cov: 0.12}
    G: {dist: normal, nominal: 120, bias: 1.05, cov: 0.10}
    Q: {dist: gumbel, mean: 60, cov: 0.35, periods: 50}
  checks:
    first: {capacity: "min(R1, R2)", demand: (G + Q) / 2, required: 2}
    second: {capacity: "max(R1, R2)", demand: G + Q}
correlations:
  - [R1, R2, 0.4]
analyses:
  reliability:
    systems:
      collapse: {parallel: [first, second]}
