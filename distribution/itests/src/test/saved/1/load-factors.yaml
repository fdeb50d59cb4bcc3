dodai: 1
title: From loads to partial factors (synthetic)
analyses:
  load-factors:
    samples: 4000
    service_life_years: 100
    loads:
      dead:
        process: constant
        intensity: {dist: normal, bias: 1.0, cov: 0.05}
      live:
        process: renewal
        interval_years: 1
        intensity: {dist: gumbel, bias: 0.55, cov: 0.2}
      wind:
        process: pulse
        rate_per_year: 0.5
        duration_days: 1
        intensity: {dist: gumbel, bias: 0.4, cov: 0.35}
      quake:
        process: pulse
        rate_per_year: 0.1
        earthquake: true
        intensity: {dist: lognormal, bias: 0.4, cov: 0.8}
    responses:
      axial: 1000 * dead + 600 * live
      edge_pile: 1000 * dead + 300 * live + 500 * wind
      seismic_pile: 1000 * dead + 150 * live + 900 * quake
    present_combinations:
      traffic: {dead: 1, live: 1}
      storm: {dead: 1, live: 0.5, wind: 1}
      seismic: {dead: 1, quake: 1}
    consolidation: {rounding: 0.05}
  resistance-factor:
    target_beta: 3
    resistance: {dist: lognormal, bias: 1.1, cov: 0.25}
    loads:
    - {name: axial, factor: 1, dist: gumbel, bias_from: load-factors.responses.axial.over_factored}
