name: Upright shaft with thrust and no side load
source: >-
  SKF: a thrust ball bearing cannot guide a shaft radially, even where no radial load is stated.
speed: 100 rpm
life: 20000 h
axial_load: 8 kN
axial_direction: one
shaft: {orientation: vertical}
positions:
  A: {bore: 50 mm, radial_load: 0 N, role: locating}
  B: {bore: 50 mm, radial_load: 1 kN}
expect:
  status: ok
  candidates: {none: [{positions.A.type: thrust_ball}]}
  designs: {none: [{positions.A.type: thrust_ball}]}
