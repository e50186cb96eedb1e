name: Slow, but mostly thrust
speed: 5 rpm
axial_load: 50 kN
positions:
  A: {radial_load: 2 kN, bore: 60}
expect:
  rejections:
    some:
    - type: plain
      outcome: excluded
      text: {contains: mostly thrust}
