name: Too much pressure for a turning bush
speed: 10 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 75 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7}
expect:
  designs.0.findings:
    some:
    - code: pressure_over_limit
      severity: error
      text: {contains: 25 MPa}
