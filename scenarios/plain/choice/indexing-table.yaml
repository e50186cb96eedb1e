name: Slow, but accurate
speed: 5 rpm
accuracy: high
positions:
  A: {radial_load: 2 kN, bore: 60}
expect:
  rejections:
    some:
    - type: plain
      outcome: excluded
      text: {contains: running clearance}
