name: Slender shaft that bends between separate housings
source: >-
  By hand, the slope is 1500 × 1200²/(16 × 210 000 × π × 30⁴/64) = 56′. SKF: housing units take up errors of mounting,
  but not a shaft that bends.
speed: 500 rpm
life: 10000 h
housing: separate
shaft:
  span: 1200 mm
  diameter: 30 mm
  loads: [{at: 600 mm, radial: 1.5 kN}]
positions:
  A: {bore: 30 mm}
  B: {bore: 30 mm}
expect:
  designs.0.positions.A.type: self_aligning_ball
  designs.0.positions.A.misalignment_arcmin: {near: 57, within: 3}
  rejections: {some: [{type: insert_ball, outcome: excluded}]}
