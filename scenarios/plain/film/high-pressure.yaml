name: More than the usual pressure on white metal
speed: 1500 rpm
lubrication: {method: oil, viscosity: 40 mm2/s}
positions:
  A:
    radial_load: 80 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: white metal}
expect:
  status: ok
  designs.0.positions.A.regime: full_film
  designs.0.findings:
    some:
    - code: pressure_over_limit
      severity: warning
      text: {contains: 5 MPa}
