name: Slow shaft with nothing else to it
speed: 30 rpm
positions:
  A: {radial_load: 4 kN, bore: 50}
  B: {radial_load: 4 kN, bore: 50}
expect:
  designs.0.positions.A.type: deep_groove_ball
  designs:
    some:
    - {positions.A.type: plain}
