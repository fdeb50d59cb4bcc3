dodai: 1
title: Standard 3 m leaning wall in soil C1
structure:
  type: leaning-wall
  height: 3
  base_width: 1.45
  slab_thickness: 0.6
  toe_width: 0.52
  top_width: 0.45
  front_batter: 0.5
  back_batter: 0.3
  backfill: {unit_weight: 20, friction_angle: 35}
  foundation: {friction: 0.6, allowable_pressure: 300}
  pressure_distribution: triangle
  situations: {static: {}, level1: {kh: 0.15}, level2: {kh: 0.20}}
analyses: {check: {}, critical-kh: {}}
