# The length of a bored nodular pile, and how reliable it is. The log is synthetic.
# See what is read from it: dodai inspect examples/logs/synthetic.xml
dodai: 1
title: Nodular pile from a boring log
structure:
  type: pile
  formula: nodular-bored
  diameter: 0.5
  head_depth: 1.5
  length: 18
  load: {dist: lognormal, mean: 600, cov: 0.1}
  # The mean is Ogura, Hino and Karkee's. They print no COV; this one is an assumption.
  bias: {dist: lognormal, mean: 1.53, cov: 0.25, nominal: 1}
  ground:
    borehole: logs/synthetic.xml
    n_factor: {dist: lognormal, mean: 1, cov: 0.2}
analyses:
  check: {}
  reliability: {}
  design: {size: length, range: [8, 22], step: 0.5}
