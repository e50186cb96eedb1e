name: An ordinary shaft keeps its ball bearings
speed: 1450 rpm
positions:
  A: {radial_load: 1 kN, bore: 30}
  B: {radial_load: 1 kN, bore: 30}
expect:
  designs.0.positions.A.type: deep_groove_ball
  rejections:
    some:
    - type: plain
      outcome: excluded
      text: {contains: none of these is stated}
