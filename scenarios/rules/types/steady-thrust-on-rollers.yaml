name: Helical gear under heavy load with a little thrust
source: >-
  SKF: cylindrical roller bearings take thrust only to a small extent; spherical roller bearings suit combined load.
speed: 500 rpm
life: 20000 h
axial_load: 1.2 kN
positions:
  A: {bore: 50 mm, radial_load: 11 kN, types: [cylindrical_roller, spherical_roller]}
expect:
  designs.0.positions.A.type: spherical_roller
