# 500 N·m on π·50³/32.
name: The journal is told its bending stress
speed: 20 rpm
shaft:
  span: 400
  loads:
  - {at: -100, radial: 5 kN}
positions:
  A:
    bore: 50
    types: [plain]
  B:
    bore: 50
    types: [plain]
expect:
  designs.0.positions.A.bending_stress_MPa: {near: 40.7, within: 1 %}
  designs.0.positions.A.instructions:
    some:
    - text: {contains: bending stress}
