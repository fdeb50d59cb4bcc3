dodai: 1
title: 'Retaining wall of any section'
structure:
  type: polygon-wall
  vertices: [[0, 0], [3, 0], [3, 1], [2.2, 1], [2.2, 2.5], [1.5, 2.5], [1.5, 4], [0.8, 4]]
  thrust_face: auto
  concrete_unit_weight: 23
  backfill:
    unit_weight: {dist: normal, mean: 20, cov: 0.05}
    friction_angle: {dist: lognormal, mean: 35, cov: 0.1}
  surcharge: 10
  foundation:
    friction: 0.6
    allowable_pressure: 300
  pressure_distribution: trapezoid
  situations:
    static: {}
analyses:
  check: {}
  reliability: {method: monte-carlo, samples: 2000}
