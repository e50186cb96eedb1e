name: Within what some suppliers allow
speed: 40 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 75 kN
    bearing: {type: plain, d: 50, B: 50, material: C95400}
expect:
  status: ok
  designs.0.findings:
    some:
    - code: pressure_over_limit
      severity: warning
      text: {contains: 28 MPa}
    - code: pv_over_limit
      severity: warning
      text: {contains: '1.75'}
