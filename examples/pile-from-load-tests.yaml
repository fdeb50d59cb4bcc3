# A pile's length and β by the formula that formula-from-load-tests.yaml derives. The tests and the ground are synthetic.
dodai: 1
title: A pile designed with a formula from load tests
structure:
  type: pile
  formula: {file: data/synthetic-formula.yaml}
  diameter: 0.5
  length: 13
  load: {dist: lognormal, mean: 630, cov: 0.1}
  # The mean is that of the whole piles. Their COV of 0.09 comes from the tests that made the formula, so a new site is given more.
  bias: {dist: lognormal, mean: 1.42, cov: 0.2, nominal: 1}
  ground:
    layers:
      - {bottom: 4, soil: clay, n: 3}
      - {bottom: 30, soil: sand, n: 14}
analyses:
  check: {}
  design: {size: length, range: [9, 22], step: 0.5}
  reliability: {}
