name: A stated grade is an oil
speed: 10 rpm
lubrication: {grade: VG 100}
positions:
  A:
    radial_load: 8 kN
    bore: 40
    types: [plain]
expect:
  designs.0.positions.A.lubricant: oil
  designs.0.positions.A.viscosity_grade: 100
