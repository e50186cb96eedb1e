name: Level shaft with its locating end chosen
source: >-
  SKF: a locating bearing holds the shaft both ways, and a free one carries radial load only.
speed: 960 rpm
life: 20000 h
axial_load: 500 N
axial_direction: one
positions:
  A: {bore: 40 mm, radial_load: 3 kN, role: locating}
  B: {bore: 40 mm, radial_load: 0 N}
expect:
  rejections:
    some:
      - {type: needle_roller, outcome: excluded, position: A}
      - {type: full_complement_roller, outcome: excluded, position: A}
      - {type: four_point_ball, outcome: excluded, position: B}
      - {type: crossed_roller, outcome: excluded, position: B}
