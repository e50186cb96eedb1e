# (1000 + 6·50 000/60)/(60·40) = 2.5 MPa.
name: One bush holds a moment
speed: 100 rpm
lubrication: {method: oil}
positions:
  A:
    radial_load: 1 kN
    moment: 50 Nm
    bearing: {type: plain, d: 40, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.B_mm: 60
  designs.0.positions.A.pressure_MPa: {near: 2.5, within: 1 %}
  designs.0.positions.A.regime: boundary
