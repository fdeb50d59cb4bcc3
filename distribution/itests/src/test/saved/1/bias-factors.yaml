dodai: 1
title: Miyata and Nakane's partial factors
analyses:
  scatter:
    type: bias-factors
    alpha: 0.75
    target_beta: 3.09
    resistance: {cov: 0.20}
    load: {cov: 0.20}
  coulomb:
    type: bias-factors
    n: 2
    load: {mean: 0.60, cov: 1.05}
  k-stiffness:
    type: bias-factors
    n: 2
    load: {mean: 1.10, cov: 0.35}
  verified:
    type: bias-factors
    n: 2
    load: {data: data/reinforcement-loads.csv, measured: measured, predicted: predicted}
