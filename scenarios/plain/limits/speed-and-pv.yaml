name: Too fast for a sintered bush
speed: 6000 rpm
positions:
  A:
    radial_load: 200 N
    bearing: {type: plain, d: 20, B: 20, material: sintered}
expect:
  designs.0.findings:
    some:
    - {code: speed_over_limit, severity: error}
    - {code: pv_over_limit, severity: error}
