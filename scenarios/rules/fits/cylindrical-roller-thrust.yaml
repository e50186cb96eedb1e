name: Screw jack on a cylindrical roller thrust bearing
source: >-
  FAG tables, cylindrical roller thrust bearing with its washers: h6 and H7.
speed: 50 rpm
axial_load: 20 kN
positions:
  A: {bearing: 81210}
expect:
  designs.0.positions.A.shaft_fit: h6
  designs.0.positions.A.housing_fit: H7
