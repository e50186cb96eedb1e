name: Overhung pulley on a single bearing
source: >-
  SKF: a tilting moment needs two rows, best a pair back to back, or crossed rollers.
speed: 700 rpm
life: 10000 h
positions:
  A: {bore: 40 mm, radial_load: 2 kN, moment: 100 Nm}
expect:
  designs.0.positions.A.type: {one_of: [double_row_angular_contact_ball, angular_contact_ball, tapered_roller]}
  rejections: {some: [{type: cylindrical_roller, outcome: excluded}, {type: spherical_roller, outcome: excluded}]}
