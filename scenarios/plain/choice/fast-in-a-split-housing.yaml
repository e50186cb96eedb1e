name: Fan in a split housing
speed: 1450 rpm
housing: split
positions:
  A: {radial_load: 2 kN, bore: 60}
expect:
  rejections:
    some:
    - type: plain
      outcome: excluded
      text: {contains: Above 2.5 m/s}
