name: Bushes on separate bases
speed: 20 rpm
housing: separate
positions:
  A:
    radial_load: 5 kN
    bore: 50
    types: [plain]
  B:
    radial_load: 5 kN
    bore: 50
    types: [plain]
expect:
  designs.0.positions.A.seat: self_aligning
  designs.0.positions.A.instructions:
    some:
    - text: {contains: spherical outside}
  designs.0.score_parts:
    some:
    - {rule: plain.seat-must-align}
