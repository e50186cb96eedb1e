name: Slow, but a clearance group is stated
speed: 5 rpm
positions:
  A: {radial_load: 2 kN, bore: 60, clearance: C3}
expect:
  rejections:
    some:
    - type: plain
      outcome: excluded
      text: {contains: clearance group}
