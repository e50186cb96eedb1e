name: Upright shaft that nothing presses down
source: >-
  SKF: a bearing that holds one way only cannot locate a shaft unless thrust keeps the shaft against it.
speed: 100 rpm
life: 20000 h
shaft: {orientation: vertical}
positions:
  A: {bore: 50 mm, radial_load: 12 kN, role: locating}
  B: {bore: 50 mm, radial_load: 12 kN}
expect:
  rejections: {some: [{type: full_complement_roller, outcome: excluded, position: A}]}
