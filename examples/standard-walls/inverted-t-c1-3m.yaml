# Sasaki, Enomoto and Nakajima (PWRI), Table 2.2. All 18 walls: dodai run examples/standard-walls/*.yaml
dodai: 1
title: Standard 3 m inverted T wall in soil C1
structure:
  type: cantilever-wall
  height: 3
  base_width: 2
  slab_thickness: 0.4
  toe_width: 0.4
  top_width: 0.4
  backfill: {unit_weight: 20, friction_angle: 35}
  foundation: {friction: 0.6, allowable_pressure: 300}
  pressure_distribution: triangle # as in the paper's Table 2.6
  situations: {static: {}, level1: {kh: 0.15}, level2: {kh: 0.20}}
analyses: {check: {}, critical-kh: {}}
