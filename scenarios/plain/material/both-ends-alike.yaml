name: The lighter end follows the heavier
speed: 100 rpm
positions:
  A:
    radial_load: 100 N
    bore: 20
    types: [plain]
  B:
    radial_load: 1500 N
    bore: 20
    types: [plain]
expect:
  designs.0.positions.A.material: CuSn7Zn4Pb7
  designs.0.positions.A.lubricant: grease
