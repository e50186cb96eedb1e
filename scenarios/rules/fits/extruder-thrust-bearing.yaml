name: Extruder screw on a spherical roller thrust bearing
source: >-
  FAG housing table, spherical roller thrust bearing at heavy load (P/C = 0.2): G7. Oil, at n·dm = 31 000, is our
  judgement. ISO 76: s0 of 4 for this type.
speed: 200 rpm
axial_load: 160 kN
positions:
  A: {bearing: 29420}
expect:
  designs.0.positions.A.housing_fit: G7
  designs.0.positions.A.lubricant: oil
  designs.0.positions.A.s0_required: 4
