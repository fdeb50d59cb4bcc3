# From load tests to the reliability of a new pile. The table and the loads are synthetic.
dodai: 1
title: Bias of a pile formula
structure:
  type: formula
  variables:
    R: {dist: lognormal, bias_from: bias.groups.bored, nominal: 3000} # the formula predicts 3000 kN
    Q: {dist: normal, mean: 1000, cov: 0.10}
  checks:
    bearing: {capacity: R, demand: Q, required: 3}
analyses:
  bias:
    data: data/pile-tests.csv
    measured: measured
    predicted: predicted
    group_by: installation
    lower_bound_where: {end: stopped} # these piles had not failed when the test ended
    tail: lower
  reliability: {method: form}
