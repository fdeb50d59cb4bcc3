dodai: 1
title: Resistance factor after site load tests
analyses:
  site-factor:
    resistance: {dist: lognormal, bias: 1.1, cov: 0.4}
    within_site_cov: 0.2
    tests:
      - {load: 3000, predicted: 3000, outcome: survived, count: 2}
      - {load: 3400, predicted: 2800, outcome: failed}
    load_factor: 1.3
    load_cov: 0.1
    target_beta: 3
