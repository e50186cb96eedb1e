name: The same shaft in dirt
speed: 600 rpm
environment: dirty
positions:
  A:
    radial_load: 100 N
    bore: 12
    types: [plain]
expect:
  designs.0.positions.A.material: CuSn7Zn4Pb7
  designs.0.positions.A.lubricant: grease
