# Gravity wall RW01 of Sasaki, Enomoto and Nakajima (PWRI), Table 4.2, at full scale.
# The paper gives the height, the friction angles and kh, and a base of 4.5 m or 3.75 m. All else is assumed.
dodai: 1
title: Centrifuge wall RW01
structure:
  type: gravity-wall
  height: 9
  base_width: 4.5
  top_width: 0.45 # with this batter, a vertical back
  front_batter: 0.45
  backfill: {unit_weight: 15.5, friction_angle: 41} # dense, dry Toyoura sand
  surcharge: 0
  foundation: {friction: 0.6, allowable_pressure: 300, unit_weight: 15.5, friction_angle: 41}
  situations:
    seismic: {kh: 0.16}
analyses: {check: {}, critical-kh: {}}
