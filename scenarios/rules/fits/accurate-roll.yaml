name: Printing roll that must run true
source: >-
  FAG tables for high running accuracy: k5 and H6. ISO 76: s0 of 2 for balls and 3 for rollers.
speed: 600 rpm
accuracy: high
positions:
  A: {bearing: 6210, role: locating, radial_load: 4 kN}
  B: {bearing: NU 210 E, role: non_locating, radial_load: 7 kN}
expect:
  designs.0.positions.A.precision: P5
  designs.0.positions.A.shaft_fit: k5
  designs.0.positions.A.housing_fit: H6
  designs.0.positions.A.s0_required: 2
  designs.0.positions.B.s0_required: 3
