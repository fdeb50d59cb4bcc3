dodai: 1
title: Capacity design of one bridge, coarsely
analyses:
  capacity-design:
    grounds: {sand: {n_value: 16, period: 0.27}}
    heights: [10]
    piles: {cell_length: 2}
    hazard: {measure: pga, unit: gal, annual_rates: true, intensities: [3, 300, 30000], exceedance: [40, 4e-4, 4e-9]}
    record: {synthetic: {motion: level2-type2, ground: I, duration: 15}}
    gamma_I: {target_beta: 1, range: [1, 2], step: 0.25}
    gamma_II: {target_beta: 1, range: [1, 2.5], step: 0.5}
    gamma_III: {target_beta: 2.6, range: [1.2, 3], trials: 2}
    time_step: 0.01
    free_vibration: 0
    samples: 100
    runs: 10
