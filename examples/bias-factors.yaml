# Miyata and Nakane, "Load and resistance factor design of reinforced-soil walls" (補強土壁の荷重・耐力係数設計法).
dodai: 1
title: Miyata and Nakane's partial factors
analyses:
  scatter: # section 2.2 prints 0.54 and 1.46
    type: bias-factors
    alpha: 0.75
    target_beta: 3.09
    resistance: {cov: 0.20}
    load: {cov: 0.20}
  coulomb: # section 3.2 prints 1.86
    type: bias-factors
    n: 2
    load: {mean: 0.60, cov: 1.05}
  k-stiffness: # section 3.3 prints 1.87
    type: bias-factors
    n: 2
    load: {mean: 1.10, cov: 0.35}
  verified: # their measurements are not printed; these are synthetic, drawn with the Coulomb method's mean and COV
    type: bias-factors
    n: 2
    load: {data: data/reinforcement-loads.csv, measured: measured, predicted: predicted}
