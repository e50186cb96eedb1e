name: Gear shaft with too little thrust for a four-point bearing
source: >-
  Roloff/Matek: a four-point bearing wants Fa/Fr of at least 1.2; here it is 0.5.
speed: 960 rpm
life: 20000 h
axial_load: 1.5 kN
positions:
  A: {bore: 50 mm, radial_load: 3 kN, types: [four_point_ball, double_row_angular_contact_ball]}
expect:
  designs.0.positions.A.type: double_row_angular_contact_ball
  rejections: {some: [{type: four_point_ball, outcome: excluded}]}
