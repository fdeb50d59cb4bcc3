# One pile by several formulas, among them one from a file. The log is synthetic.
dodai: 1
title: A bored pile by five formulas
structure:
  type: pile
  formula: aij-2019-cast-in-place
  diameter: 0.9
  length: 15
  load: 1200
  ground:
    borehole: logs/synthetic.ags
    hole: BH1
    water_depth: 3
    overrides:
      1: {shaft_factor: 0}
      2: {cu: 55}
analyses:
  compare-formulas:
    formulas:
      - jra-2012-cast-in-place
      - fhwa-1999
      - decourt-quaresma-bored
      - {file: formulas/own.yaml}
