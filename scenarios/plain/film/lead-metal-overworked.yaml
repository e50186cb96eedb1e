name: Lead-based white metal, too fast and too heavily loaded
speed: 1500 rpm
lubrication: {method: oil, viscosity: 40 mm2/s}
positions:
  A:
    radial_load: 100 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: PbSn10}
expect:
  designs.0.positions.A.regime: full_film
  designs.0.findings:
    some:
    - {code: pressure_over_limit, severity: error}
    - {code: speed_over_limit, severity: error}
