name: Self-aligning bearing that comes off often
source: >-
  SKF: a tapered bore on a sleeve is simple to mount and dismount.
speed: 300 rpm
life: 20000 h
dismounting: frequent
misalignment: 0.4 deg
positions:
  A: {bore: 60 mm, radial_load: 20 kN}
expect:
  designs.0.positions.A.type: spherical_roller
  designs.0.positions.A.mounting: adapter_sleeve
