name: Rotary table under thrust alone
source: >-
  SKF: thrust ball bearings for light and moderate thrust alone.
speed: 100 rpm
life: 10000 h
axial_load: 3 kN
axial_direction: one
positions:
  A: {bore: 50 mm}
expect:
  designs.0.positions.A.type: thrust_ball
