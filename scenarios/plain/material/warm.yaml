name: Warm bush
speed: 10 rpm
temperature: 150 °C
positions:
  A:
    radial_load: 8 kN
    bore: 40
    types: [plain]
expect:
  designs.0.positions.A.material: solid_lubricant
  designs.0.positions.A.lubricant: none
