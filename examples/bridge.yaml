# Does the pier yield before its foundation, and how surely? The piles meet the 2002 Specifications' factor of 1.1 with room to spare.
# The bias of kH is Dang, Matsuzaki, Akiyama and Suzuki's; the rest of the scatter is illustrative.
# A quick trial: --set analyses.simulated.samples=200 --set analyses.design.method=form
dodai: 1
title: A 10 m pier on nine piles
structure:
  type: bridge
  pier:
    height: 10
    superstructure_weight: {dist: lognormal, mean: 4725, cov: 0.05, nominal: 4500}
    steel_yield_mpa: {dist: lognormal, mean: 414, cov: 0.07, nominal: 345}
    section:
      shape: circle
      diameter: 2.8
      bars: {count: 72, area_mm2: 1340, cover: 0.15}
      hoops: {area_mm2: 506.7, spacing: 0.1}
    model_factors:
      flexure: {dist: lognormal, mean: 1, cov: 0.11}
      shear: {dist: lognormal, mean: 1, cov: 0.15}
      ultimate_displacement: {dist: lognormal, mean: 1, cov: 0.37}
  footing: {thickness: 2.2}
  piles:
    diameter: 1.2
    length: 20
    head_depth: 2.5
    rows: 3
    per_row: 3
    steel_yield_mpa: {dist: lognormal, mean: 414, cov: 0.07, nominal: 345}
    bars: {count: 28, area_mm2: 956.6}
    hoops: {area_mm2: 286.5, spacing: 0.125}
    model_factors:
      flexure: {dist: lognormal, mean: 1, cov: 0.11}
      shear: {dist: lognormal, mean: 1, cov: 0.15}
      lateral_stiffness: {dist: lognormal, mean: 1.39, cov: 0.849, nominal: 1}
      limit_pressure: {dist: lognormal, mean: 1, cov: 0.3}
      axial_stiffness: {dist: lognormal, mean: 1, cov: 0.4}
      push_resistance: {dist: lognormal, mean: 1, cov: 0.3}
  ground:
    water_depth: 2.5
    layers:
      - {bottom: 5, soil: clay, n: 6, cu: 45}
      - {bottom: 21, soil: sand, n: {dist: lognormal, mean: 16, cov: 0.3}}
      - {bottom: 26, soil: gravel, n: 50, unit_weight: 20}
  situations:
    level2: {motion: type-2, kh: 1.75}
analyses:
  check: {}
  reliability: {method: form, checks: [level2.shear_before_flexure, level2.foundation_after_pier, level2.ductility]}
  # Either the piles or the ground under them can govern. FORM follows one of the two; simulation counts both.
  simulated: {type: reliability, method: monte-carlo, samples: 2000, checks: [level2.pile_shear, level2.foundation_after_pier]}
  design: {size: piles.bars.area_mm2, range: [300, 1400], step: 50, checks: [level2.foundation_after_pier]}
