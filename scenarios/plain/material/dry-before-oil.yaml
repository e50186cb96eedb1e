name: A fast little shaft needs no sump
speed: 1500 rpm
positions:
  A:
    radial_load: 100 N
    bore: 20
    types: [plain]
expect:
  designs.0.positions.A.lubricant: none
