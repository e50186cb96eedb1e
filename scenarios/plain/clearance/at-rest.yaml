# Four fifths of 45 MPa need 55.6 mm.
name: A pin that does not move
speed: 0
lubrication: {method: grease}
positions:
  A:
    radial_load: 100 kN
    bearing: {type: plain, d: 50, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.regime: at_rest
  designs.0.positions.A.B_mm: 60
  designs.0.positions.A.shaft_class: f7
  designs.0.findings:
    none:
    - {code: pressure_over_limit}
