name: Small, lightly loaded shaft
speed: 600 rpm
positions:
  A:
    radial_load: 100 N
    bore: 12
    types: [plain]
expect:
  designs.0.positions.A.material: sintered_bronze
  designs.0.positions.A.bore_class: F7
  designs.0.positions.A.shaft_class: h8
  designs.0.positions.A.clearance_um.min: 16
  designs.0.positions.A.clearance_um.max: 61
  designs.0.positions.A.instructions:
    some:
    - text: {contains: polished mandrel}
