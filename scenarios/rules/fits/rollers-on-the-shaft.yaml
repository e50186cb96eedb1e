name: Rollers that run on the shaft itself cannot locate it
source: >-
  FAG, direct raceways: a cylindrical roller bearing without inner ring is an RNU, which takes no thrust.
speed: 800 rpm
life: 10000 h
positions:
  A: {bore: 40 mm, raceway: shaft, types: [cylindrical_roller], role: locating, radial_load: 8 kN}
expect:
  status: no_design
  rejections: {some: [{type: cylindrical_roller, outcome: excluded}]}
