name: Reversing thrust with a small side load
source: >-
  SKF: a four-point bearing for a combined load that is mostly thrust.
speed: 100 rpm
life: 20000 h
axial_load: 9 kN
positions:
  A: {bore: 50 mm, radial_load: 2 kN}
expect:
  designs.0.positions.A.type: four_point_ball
