# Examples E4 and E7 of FHWA GEC 11 (FHWA-NHI-10-025), in SI units: a panel wall with steel bar mats, under traffic and earthquake.
dodai: 1
title: FHWA GEC 11, examples E4 and E7
structure:
  type: reinforced-wall
  code: fhwa-gec11-2009
  load_model: simplified
  height: 7.8151
  embedment: 0.6096
  reinforcement_length: 5.4864
  surcharge: 11.9701
  transition_depth: 6.096 # 20 ft
  fill: {unit_weight: 19.6359, friction_angle: 34}
  backfill: {unit_weight: 19.6359, friction_angle: 30}
  foundation:
    friction: 0.57735
    allowable_pressure: 359.1 # at the service limit state
    ultimate_pressure: 773.4 # the manual's factored 502.7 kPa, over 0.65
  facing: panel
  reinforcement:
    kind: steel-grid
    horizontal_spacing: 1.524
    wires: 4
    wire_diameter_mm: 11.1
    wire_spacing: 0.1524
    transverse_diameter_mm: 9.5
    yield_strength_mpa: 448.16
    zinc_um: 86
    design_life_years: 75
    layers:
      - {depth: 0.570, transverse_spacing: 0.1524, wire_diameter_mm: 9.5}
      - {depth: 1.332, transverse_spacing: 0.1524, wire_diameter_mm: 9.5, wires: 3}
      - {depth: 2.094, transverse_spacing: 0.1524, wire_diameter_mm: 9.5}
      - {depth: 2.856, transverse_spacing: 0.1524, wire_diameter_mm: 9.5}
      - {depth: 3.618, transverse_spacing: 0.3048}
      - {depth: 4.380, transverse_spacing: 0.3048}
      - {depth: 5.142, transverse_spacing: 0.3048}
      - {depth: 5.904, transverse_spacing: 0.4572}
      - {depth: 6.666, transverse_spacing: 0.4572}
      - {depth: 7.428, transverse_spacing: 0.4572}
  situations:
    static: {}
    earthquake: {kh: 0.206, spectral_acceleration_g: 0.177, rock: true}
