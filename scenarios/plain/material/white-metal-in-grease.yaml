name: White metal in grease
speed: 100 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 1 kN
    bearing: {type: plain, d: 40, B: 40, material: white metal}
expect:
  status: fail
  designs.0.findings:
    some:
    - {code: lubricant_unsuitable, severity: error}
    - {code: film_too_thin, severity: error}
