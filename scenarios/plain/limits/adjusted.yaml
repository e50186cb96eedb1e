name: Bushes cannot be adjusted
speed: 20 rpm
arrangement: adjusted_o
positions:
  A:
    radial_load: 1 kN
    bearing: {type: plain, d: 50, B: 50}
  B:
    radial_load: 1 kN
    bearing: {type: plain, d: 50, B: 50}
expect:
  designs.0.findings:
    some:
    - {code: arrangement_unsuitable, severity: error}
