name: Needle thrust cage on the hardened face of a gear
source: >-
  FAG tables, thrust cage without washers: h8 and H10.
speed: 200 rpm
axial_load: 4 kN
positions:
  A: {bearing: AXK 4060, raceway: shaft}
expect:
  designs.0.positions.A.shaft_fit: h8
  designs.0.positions.A.housing_fit: H10
