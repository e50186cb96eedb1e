name: A slow pin may be loaded as if at rest
oscillation: {amplitude: 45, frequency: 2}
lubrication: {method: grease}
positions:
  A:
    radial_load: 155 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn12}
expect:
  status: ok
  designs.0.findings:
    some:
    - code: pressure_over_limit
      severity: warning
      text: {contains: 60 MPa}
