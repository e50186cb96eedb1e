name: Needle thrust cage between thin washers
source: >-
  FAG tables, thrust cage with washers: h10 and H11.
speed: 200 rpm
axial_load: 4 kN
positions:
  A: {bearing: AXK 4060}
expect:
  designs.0.positions.A.shaft_fit: h10
  designs.0.positions.A.housing_fit: H11
