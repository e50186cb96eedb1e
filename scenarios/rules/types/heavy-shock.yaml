name: Moderate load that comes as blows
source: >-
  Our judgement: line contact stands blows better. A 6210 would have the life: 2 × 2000 × 360^(1/3) = 28.5 kN.
speed: 300 rpm
life: 20000 h
shock: heavy
positions:
  A: {bore: 50 mm, radial_load: 2 kN}
expect:
  designs.0.positions.A.type: cylindrical_roller
