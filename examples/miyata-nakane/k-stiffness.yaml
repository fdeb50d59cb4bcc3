# Miyata and Nakane, "Load and resistance factor design of reinforced-soil walls" (補強土壁の荷重・耐力係数設計法), from end to end.
# The two cases of this folder design the same wall. Run them together: dodai run examples/miyata-nakane/*.yaml
#
# The paper prints no measurements. The loads are synthetic: lognormal, with the paper's means and COVs. Lognormal data cannot show the
# paper's contrast, in which the factor fails for the current method and works for K-stiffness: here both fall a little short of 98%.
# The wall and the biases of its resistances are invented too.
dodai: 1
title: Load and resistance factor design by the K-stiffness Method
structure:
  type: reinforced-wall
  code: calibrated
  load_model: k-stiffness
  load_bias: {dist: lognormal, bias_from: bias, nominal: 1}
  pullout_bias: {dist: lognormal, nominal: 1, bias: 1.3, cov: 0.25}
  height: 6
  embedment: 0.5
  reinforcement_length: 5
  fill: {unit_weight: 20, friction_angle: 34}
  backfill: {unit_weight: 19, friction_angle: 30}
  foundation: {friction: 0.6, unit_weight: 20, friction_angle: 35, cohesion: 10}
  reinforcement:
    kind: geogrid
    spacing: 0.6
    strength: {dist: lognormal, nominal: 80, bias: 1.1, cov: 0.10}
    stiffness: 400
    reduction_factors: {creep: 1.6, installation: 1.1, durability: 1}
  layer_checks: governing
  scope: [internal, global]
  situations:
    static: # from the three analyses of type bias-factors below
      load_factors: {tension: 1.87}
      resistance_factors: {rupture: 0.88, pullout: 0.65}
analyses:
  bias: {data: k-stiffness-loads.csv}
  load-factor: {type: bias-factors, n: 2, load: {data: k-stiffness-loads.csv}}
  rupture-factor: {type: bias-factors, n: 2, resistance: {mean: 1.1, cov: 0.10}}
  pullout-factor: {type: bias-factors, n: 2, resistance: {mean: 1.3, cov: 0.25}}
  # A grid that is just strong enough for the working loads fails the global check, which the summary shows.
  design: {size: reinforcement.strength.nominal, range: [5, 150], checks: [static.rupture]}
