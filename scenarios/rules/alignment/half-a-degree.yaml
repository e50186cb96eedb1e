name: Heavily loaded shaft in a welded frame, half a degree out of line
source: >-
  SKF: rigid bearings take next to no misalignment; no maker permits more than about 10′.
speed: 300 rpm
life: 20000 h
misalignment: 0.5 deg
positions:
  A: {bore: 60 mm, radial_load: 20 kN}
  B: {bore: 60 mm, radial_load: 20 kN}
expect:
  designs.0.positions.A.type: spherical_roller
  designs.0.positions.B.type: spherical_roller
  rejections:
    some:
      - {type: deep_groove_ball, outcome: excluded, position: A}
      - {type: cylindrical_roller, outcome: excluded, position: B}
