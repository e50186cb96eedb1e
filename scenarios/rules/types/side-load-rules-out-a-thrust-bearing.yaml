name: Rotary table that is also pushed sideways
source: >-
  SKF: a thrust ball bearing carries no radial load, whereas an angular contact bearing takes both.
speed: 100 rpm
life: 10000 h
axial_load: 4 kN
axial_direction: one
positions:
  A: {bore: 50 mm, radial_load: 1 kN, types: [thrust_ball, angular_contact_ball]}
expect:
  designs.0.positions.A.type: angular_contact_ball
  rejections: {some: [{type: thrust_ball, outcome: excluded}]}
