dodai: 1
title: Bias of a pile formula
structure:
  type: formula
  variables:
    R: {dist: lognormal, bias_from: bias.groups.bored, nominal: 3000}
    Q: {dist: normal, mean: 1000, cov: 0.10}
  checks:
    bearing: {capacity: R, demand: Q, required: 3}
analyses:
  bias:
    data: data/pile-tests.csv
    measured: measured
    predicted: predicted
    group_by: installation
    lower_bound_where: {end: stopped}
    tail: lower
  reliability: {method: form}
