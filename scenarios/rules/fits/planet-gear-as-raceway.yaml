name: Planet gear whose bore is the outer raceway
source: >-
  FAG, direct raceways: only cylindrical and needle rollers, in a bore ground to IT6; a cylindrical one is then an N
  without its outer ring. The position H is our choice.
speed: 800 rpm
life: 10000 h
rotating_ring: outer
positions:
  A: {bore: 40 mm, raceway: housing, radial_load: 8 kN}
expect:
  designs.0.positions.A.design: N
  designs.0.positions.A.instructions: {some: [{topic: variant, rule: variant.without-the-ring}]}
  designs.0.positions.A.housing_fit: H6
  rejections:
    some:
      - {type: deep_groove_ball, outcome: excluded}
      - {type: drawn_cup_needle_roller, outcome: excluded}
