name: Hot shaft that is not slow
speed: 250 rpm
temperature: 230 °C
positions:
  A: {radial_load: 300 N, bore: 40}
expect:
  designs:
    some:
    - {positions.A.type: plain}
