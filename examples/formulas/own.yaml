# A formula of your own. The coefficients are synthetic; unit resistances are in kPa.
title: Synthetic formula
source: Invented for this example
safety_factor: 3
short_term_safety_factor: 1.5
valid_length: {min: 8, max: 30}
tip:
  window: {above: 1, below: 1}
  soils:
    sand: {value: 110 * N, max: 5000}
shaft:
  soils:
    sand: {value: 10 + 3 * N, max: 150}
    clay: {value: "if(N <= 5, 8 * N, 20 + 4 * N)", with_cu: 0.8 * cu, max: 100}
