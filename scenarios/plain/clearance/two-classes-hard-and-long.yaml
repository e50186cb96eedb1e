# The oil table has f7/e7 at 50 mm, below 0.5 m/s and 5 to 10 MPa. Two factors are for less, two for more.
name: 'Hard and long against aligning and alternating: the looser class'
speed: 20 rpm
load_direction: indeterminate
lubrication: {method: oil}
positions:
  A:
    radial_load: 18 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn12, seat: self_aligning}
expect:
  designs.0.positions.A.shaft_class: e7
