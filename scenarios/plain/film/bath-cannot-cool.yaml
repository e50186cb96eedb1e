name: A thick oil in a bath runs away
speed: 1500 rpm
lubrication: {method: oil, viscosity: 100 mm2/s}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: CuSn7Zn4Pb7, oil_feed: bath}
expect:
  status: fail
  designs.0.findings:
    some:
    - {code: heat_balance_unsettled, severity: error}
