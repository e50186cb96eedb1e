name: Slow shaft, moderate load
speed: 10 rpm
positions:
  A:
    radial_load: 8 kN
    bore: 40
    types: [plain]
expect:
  designs.0.positions.A.material: CuSn7Zn4Pb7
  designs.0.positions.A.lubricant: grease
  designs.0.positions.A.regime: boundary
  designs.0.positions.A.housing_fit: H7
  designs.0.positions.A.outside_class: p6
  designs.0.positions.A.seat: rigid
  designs.0.positions.A.instructions:
    some:
    - text: {contains: Grind the journal}
