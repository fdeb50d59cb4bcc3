dodai: 1
title: Seismic risk of a 5 m gravity wall
structure:
  type: gravity-wall
  height: 5
  base_width: 2.5
  top_width: 0.4
  front_batter: 0.4
  embedment: 1
  passive_share: 0.5
  backfill:
    unit_weight: {dist: normal, mean: 20, cov: 0.05}
    friction_angle: {dist: lognormal, mean: 42, cov: 0.08}
  foundation:
    friction: 0.6
    allowable_pressure: 300
    friction_angle: {dist: normal, mean: 45, sd: 2}
    unit_weight: 20
  displacement:
    record: {synthetic: {motion: level2-type2, ground: I, count: 1}, scale_to_pga_gal: 450}
    allowed_ratio: 0.05
    mu: {dist: lognormal, mean: 0.66, cov: 0.10}
    model_factor: {dist: lognormal, mean: 1, cov: 0.4}
analyses:
  risk:
    hazard:
      measure: pga
      unit: gal
      window_years: 50
      intensities: [100, 200, 300, 400, 600, 800, 1200, 2000]
      exceedance: [0.9, 0.5, 0.25, 0.12, 0.03, 0.008, 0.0009, 0.00003]
    fragility:
      intensities: {from: 300, to: 1000, points: 4}
      runs: 120
    service_life_years: 50
