# The oil table has f7/e7 at 50 mm, below 0.5 m/s and 5 to 10 MPa. Only the material is for more.
name: Hard, but short, self-aligning and alternating
speed: 20 rpm
load_direction: indeterminate
lubrication: {method: oil}
positions:
  A:
    radial_load: 12 kN
    bearing: {type: plain, d: 50, B: 30, material: CuSn12, seat: self_aligning}
expect:
  designs.0.positions.A.shaft_class: f7
