name: Water turbine on a 530 mm thrust bearing
source: >-
  FAG tables: j6 and E8. ISO 286 defines j only to 500 mm, so js6, which is ±22 µm. The ratings are assumed.
speed: 120 rpm
axial_load: 450 kN
shaft: {orientation: vertical}
positions:
  A:
    bearing: {type: spherical_roller_thrust, d: 530, D: 800, B: 160, C: 5000 kN, C0: 23000 kN}
expect:
  designs.0.positions.A.shaft_fit: js6
  designs.0.positions.A.shaft_seat.upper_um: 22
  designs.0.positions.A.housing_fit: E8
