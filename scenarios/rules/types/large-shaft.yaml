name: Moderate load on a 150 mm shaft
source: >-
  SKF: roller bearings are the usual ones on large shafts. By hand, a ball bearing would need 28 × 360^(1/3) = 199 kN,
  which takes the heavy series 63.
speed: 300 rpm
life: 20000 h
positions:
  A: {bore: 150 mm, radial_load: 28 kN}
expect:
  designs.0.positions.A.type: cylindrical_roller
