# Sasaki, Enomoto and Nakajima (PWRI), Table 2.2. All 18 walls: dodai run examples/standard-walls/*.yaml
dodai: 1
title: Standard 3 m gravity wall in soil C2
structure:
  type: gravity-wall
  height: 3
  base_width: 2.4
  top_width: 0.4
  front_batter: 0.4
  backfill: {unit_weight: 19, friction_angle: 30}
  foundation: {friction: 0.5, allowable_pressure: 200}
  pressure_distribution: triangle # as in the paper's Table 2.6
  situations: {static: {}, level1: {kh: 0.15}, level2: {kh: 0.20}}
analyses: {check: {}, critical-kh: {}}
