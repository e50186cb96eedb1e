name: Crane wheel that strikes the rail joints
source: >-
  FAG housing table, heavy load with heavy shock: P7. P/C = 2 × 15/156 = 0.19.
speed: 40 rpm
rotating_ring: outer
shock: heavy
positions:
  A: {bearing: 22212/C3, radial_load: 15 kN}
expect:
  designs.0.positions.A.housing_fit: P7
  designs.0.positions.A.shaft_fit: h6
