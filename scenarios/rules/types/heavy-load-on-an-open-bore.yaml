name: Heavy load, with the bore left open
source: >-
  SKF: rollers for heavy loads. By hand, a ball bearing would need 40 × 360^(1/3) = 285 kN.
speed: 300 rpm
life: 20000 h
positions:
  A: {radial_load: 40 kN}
expect:
  designs.0.positions.A.type: {one_of: [cylindrical_roller, spherical_roller]}
  candidates.0.positions.A.type: {one_of: [cylindrical_roller, spherical_roller]}
