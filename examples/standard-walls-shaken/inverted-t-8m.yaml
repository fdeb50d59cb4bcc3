# Sasaki, Enomoto and Nakajima (PWRI), Tables 3.1 to 3.3. All 36 rows: dodai run examples/standard-walls-shaken/*.yaml
# Their cases 1 to 4 are the rows (45, 1), (40, 0.5), (40, 0) and (30, 0.5). Their motion is not printed; these are synthetic.
dodai: 1
title: Standard 8 m inverted-T wall under level 2 motions
structure:
  type: cantilever-wall
  height: 8
  base_width: 4
  slab_thickness: 0.7
  toe_width: 1.2
  top_width: 0.6
  embedment: 1.6
  passive_share: 1
  backfill: {unit_weight: 20, friction_angle: 45}
  foundation: {friction: 0.6, allowable_pressure: 300, friction_angle: 45, unit_weight: 20}
  displacement:
    record: {synthetic: {motion: level2-type2, ground: I, count: 3}}
analyses:
  sweep:
    analysis: wall-displacement
    over: {backfill.friction_angle: [45, 40, 30], passive_share: [1, 0.5, 0]}
