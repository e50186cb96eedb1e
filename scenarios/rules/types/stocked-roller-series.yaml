name: Small roller bearing from the usual series
source: >-
  Recalled practice: on small shafts series NU 2 is cheaper and better stocked than NU 10, which would have the life:
  3000 × 1152^0.3 = 24.9 kN.
speed: 960 rpm
life: 20000 h
positions:
  A: {bore: 40 mm, types: [cylindrical_roller], radial_load: 3 kN}
expect:
  designs.0.positions.A.size: NU208
