name: Small indoor shaft, greased for life
source: >-
  FAG: shields keep grease in without friction. By URB's formula the grease lasts about 22 000 h, more than the 10 000
  h asked for.
speed: 1450 rpm
life: 10000 h
positions:
  A: {bore: 25 mm, radial_load: 1.2 kN}
expect:
  designs.0.positions.A.designation: 6205-2Z
  designs.0.positions.A.seal: shields
