name: White metal crushed at rest
speed: 0
positions:
  A:
    radial_load: 50 kN
    bearing: {type: plain, d: 50, B: 50, material: white metal}
expect:
  designs.0.findings:
    some:
    - {code: pressure_over_limit, severity: error}
