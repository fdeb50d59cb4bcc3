# The load factors of EN 1990 over 810 design situations, on the model of JCSS CodeCal 2.0 (Köhler, Hingorani and Sørensen),
# after the CEN/TC 250/SC 10 ad-hoc group (2021). CodeCal finds γG = 1.215 and γQ = 1.75.
dodai: 1
title: Eurocode load factors over 810 situations
structure:
  type: formula
  variables:
    z: 1
    aG: 1 # self-weight over all permanent load
    t: 0 # places the variable load's share between aQ_min and aQ_max
    aQ_min: 0.1
    aQ_max: 0.7
    gamma_M: 1
    tR: {dist: lognormal, mean: 1, cov: 0.1, nominal: 1}
    R: {dist: lognormal, mean: 1, cov: 0.1, nominal: 1}
    tE: {dist: lognormal, mean: 1, cov: 0.1}
    G: {dist: normal, mean: 1, cov: 0.05, nominal: 1}
    P: {dist: normal, mean: 1, cov: 0.1}
    tQ: {dist: lognormal, mean: 1, cov: 0.1, nominal: 1}
    Q: {dist: gumbel, mean: 1, cov: 0.2, nominal: 1} # the maximum of 50 years
  checks:
    strength:
      capacity: z * tR * R
      demand: >-
        tE * ((1 - aQ_min - t * (aQ_max - aQ_min)) * (aG * G + (1 - aG) * P) + (aQ_min + t * (aQ_max - aQ_min)) * tQ * Q)
analyses:
  calibrate:
    size: z
    range: [1, 5]
    target_beta: 3.8
    present_factors: {G: 1.35, P: 1.35, Q: 1.5, capacity: 1 / gamma_M}
    factors: {G: gamma_G, P: gamma_G, Q: gamma_Q, capacity: 1 / gamma_M}
    free:
      gamma_G: {range: [1, 2], start: 1.35}
      gamma_Q: {range: [1, 3], start: 1.5}
    starts: one # the limit state is smooth, with one design point
    portfolio:
      mode:
        columns: [tR.mean, tR.cov, R.cov, R.nominal, gamma_M, G.cov, G.nominal, aQ_min, aQ_max]
        rows:
          steel bending: [1.15, 0.05, 0.05, 0.83, 1.0, 0.025, 1.0, 0.3, 0.8]
          concrete compression: [0.97, 0.14, 0.1, 0.844465, 1.5, 0.05, 0.98, 0.1, 0.7]
          concrete bending: [1.03, 0.07, 0.045, 0.92775, 1.15, 0.05, 0.98, 0.1, 0.7]
          glulam bending: [1, 0.1, 0.15, 0.773769, 1.25, 0.1, 0.95, 0.2, 0.8]
          timber bending: [1, 0.1, 0.2, 0.707965, 1.3, 0.1, 0.95, 0.2, 0.8]
          masonry: [1.16, 0.18, 0.16, 0.760215, 1.5, 0.07, 1.0, 0.1, 0.7]
          aluminium bending: [1.27, 0.15, 0.05, 0.85, 1.1, 0.04, 1.0, 0.3, 0.8]
          pile foundation: [1, 0.2, 0.12, 0.815604, 1.5, 0.05, 1.0, 0.1, 0.5]
          shallow foundation: [1, 0.15, 0.15, 0.773769, 1.4, 0.05, 1.0, 0.1, 0.5]
        weights: [0.17, 0.12, 0.4, 0.035, 0.017, 0.12, 0.017, 0.06, 0.06]
      load:
        columns: [tQ.mean, tQ.cov, Q.cov, Q.nominal]
        rows:
          wind: [0.97, 0.26, 0.14, 1.08379]
          snow: [0.81, 0.26, 0.2, 0.82075]
          imposed: [1, 0.1, 0.26, 1.35]
        weights: [0.4, 0.1, 0.5]
      aG: [0.6, 0.8, 1.0]
      t: {from: 0, to: 1, points: 10}
