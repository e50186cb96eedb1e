name: Slow shaft in a gearbox
machine: gearbox
speed: 10 rpm
positions:
  A:
    radial_load: 8 kN
    bore: 40
    types: [plain]
expect:
  designs.0.positions.A.lubricant: oil
  designs.0.positions.A.regime: mixed
  designs.0.positions.A.viscosity_grade: 220
  designs.0.findings:
    some:
    - {code: film_too_thin, severity: note}
