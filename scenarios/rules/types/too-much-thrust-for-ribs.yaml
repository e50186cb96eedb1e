name: Slow helical gear with much thrust
source: >-
  SKF: NJ, NUP and self-aligning ball bearings take thrust only to a small extent, and a four-point bearing wants
  mostly thrust.
speed: 100 rpm
life: 20000 h
axial_load: 4 kN
positions:
  A: {bore: 50 mm, radial_load: 12 kN, types: [cylindrical_roller, spherical_roller]}
expect:
  designs.0.positions.A.type: spherical_roller
