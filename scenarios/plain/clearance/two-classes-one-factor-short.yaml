# The oil table has f7/e7 at 50 mm, below 0.5 m/s and 5 to 10 MPa. B/d is 0.8; two factors are for less, one for more.
name: 'Soft, self-aligning and steady: the tighter class'
speed: 20 rpm
lubrication: {method: oil}
positions:
  A:
    radial_load: 15 kN
    bearing: {type: plain, d: 50, B: 40, material: CuSn7Zn4Pb7, seat: self_aligning}
expect:
  designs.0.positions.A.shaft_class: f7
