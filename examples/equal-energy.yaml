# The two walls of Sasaki, Enomoto and Nakajima (PWRI), section 4.4.2, with the curves that they fit to centrifuge tests.
dodai: 1
title: Equal-energy displacement of a gravity and a reinforced-soil wall
analyses:
  gravity: {type: equal-energy, initial_slope: 0.15, yield_kh: 0.25, hardening: 0, kh: 0.8}
  reinforced: {type: equal-energy, initial_slope: 0.2, yield_kh: 0.4, hardening: 0.2, kh: 0.8}
