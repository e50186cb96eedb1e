name: Worm wheel bearing under reversing combined load
source: >-
  SKF: angular contact and tapered roller bearings for combined load, in pairs where the thrust reverses. Needle and
  NU bearings take no thrust.
speed: 700 rpm
life: 20000 h
axial_load: 3 kN
positions:
  A: {bore: 40 mm, radial_load: 4 kN}
expect:
  designs.0.positions.A.type: {one_of: [double_row_angular_contact_ball, angular_contact_ball, tapered_roller]}
  rejections: {some: [{type: needle_roller, outcome: excluded}, {type: full_complement_roller, outcome: excluded}]}
