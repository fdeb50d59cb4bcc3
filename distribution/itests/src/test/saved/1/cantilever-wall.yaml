dodai: 1
title: 6 m inverted T wall under an embankment
structure:
  type: cantilever-wall
  height: 6.0
  base_width: 5.2
  slab_thickness: 0.9
  toe_width: 1.2
  top_width: 0.4
  back_batter: 0.08
  members:
    allowable_compression_mpa: 8
    allowable_shear_mpa: 0.39
    allowable_steel_mpa: 160
    stem: {steel_area_mm2: 2292, cover_mm: 100}
    toe: {steel_area_mm2: 1146, cover_mm: 110}
    heel: {steel_area_mm2: 3097, cover_mm: 100}
  backfill:
    unit_weight: {dist: normal, mean: 20, cov: 0.05}
    friction_angle: {dist: lognormal, mean: 35, cov: 0.08}
    surface: [[0.5, 0], [3.2, 1.5]]
  surcharge: 0
  strip_loads:
    - {pressure: 10, from: 3.7, to: 11.2, traffic: true}
  embedment: 1.2
  passive_share: 0.5
  foundation:
    friction: {dist: lognormal, mean: 0.6, cov: 0.12}
    allowable_pressure: 300
    unit_weight: 19
    friction_angle: {dist: lognormal, mean: 40, cov: 0.06}
  global: {}
  situations:
    static: {}
    wet: {water: {back: 2.0, front: 1.0}}
    level1: {kh: 0.15}
analyses:
  check: {}
  critical-kh: {}
  reliability: {method: form, checks: [wet.sliding, level1.sliding, level1.bearing_capacity]}
