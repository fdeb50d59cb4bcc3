dodai: 1
title: Nodular pile from a boring log
structure:
  type: pile
  formula: nodular-bored
  diameter: 0.5
  head_depth: 1.5
  length: 18
  load: {dist: lognormal, mean: 600, cov: 0.1}
  bias: {dist: lognormal, mean: 1.53, cov: 0.25, nominal: 1}
  ground:
    borehole: logs/synthetic.csv
    n_factor: {dist: lognormal, mean: 1, cov: 0.2}
analyses:
  check: {}
  reliability: {method: form}
  design: {size: length, range: [8, 22], step: 0.5}
