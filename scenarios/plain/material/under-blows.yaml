name: A light link under heavy blows
oscillation: {amplitude: 45, frequency: 2}
shock: heavy
positions:
  A:
    radial_load: 1 kN
    bore: 20
    types: [plain]
expect:
  designs.0.positions.A.material: CuSn12
