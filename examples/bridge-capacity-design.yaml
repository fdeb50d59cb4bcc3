# The three factors of capacity design for the three grounds of Dang, Matsuzaki, Akiyama and Suzuki, with three piers on each.
# It takes some minutes. The paper prints only the grounds' N and period: the hazard curve and the motions here are synthetic,
# and the bridges and their scatter are the defaults.
# A quick trial: --set analyses.capacity-design.heights=[10] --set analyses.capacity-design.record.synthetic.count=3 --set analyses.capacity-design.record.synthetic.duration=15 --set analyses.capacity-design.piles.cell_length=2 --set analyses.capacity-design.design_motions=1 --set analyses.capacity-design.gamma_I.target_beta=1.5 --set analyses.capacity-design.gamma_I.step=0.5 --set analyses.capacity-design.gamma_II.target_beta=1.5 --set analyses.capacity-design.gamma_II.step=0.5 --set analyses.capacity-design.gamma_III.range=[1.2,2] --set analyses.capacity-design.gamma_III.trials=2 --set analyses.capacity-design.samples=50 --set analyses.capacity-design.levels=8 --set analyses.capacity-design.runs=8
dodai: 1
title: Capacity design of RC piers on piles, with a synthetic hazard curve
analyses:
  capacity-design:
    grounds:
      ground1: {n_value: 16.44, period: 0.273}
      ground2: {n_value: 14.09, period: 0.287}
      ground3: {n_value: 17.45, period: 0.255}
    heights: [8, 10, 12]
    piles: {per_row: [2, 30]}   # wide enough for the highest trial of gamma_III
    # Synthetic: 300 gal on outcropping bedrock is exceeded with 2% in 50 years.
    hazard:
      measure: pga
      unit: gal
      window_years: 50
      intensities: [25, 50, 100, 200, 300, 500, 800, 1200, 2000, 3000]
      exceedance: [0.9, 0.6, 0.25, 0.06, 0.02, 0.004, 0.0007, 0.00012, 0.00001, 0.000001]
    record: {synthetic: {motion: level2-type2, ground: I, count: 20, duration: 20}}
    gamma_I: {target_beta: 2.5}
    gamma_II: {target_beta: 2}
    gamma_III: {target_beta: 3, range: [1.7, 4.5], trials: 5}
    scatter: {preset: unbiased}
    samples: 2000
    runs: 80
    time_step: 0.01
