# The oil table has f7/e7 at 50 mm, below 0.5 m/s and 5 to 10 MPa. Two factors are for less, two for more.
name: 'Soft and short, but rigid under a steady load: the looser class'
speed: 20 rpm
lubrication: {method: oil}
positions:
  A:
    radial_load: 12 kN
    bearing: {type: plain, d: 50, B: 30, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.shaft_class: e7
