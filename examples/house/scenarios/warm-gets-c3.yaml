name: A warm ball bearing gets C3
speed: 1450 rpm
life: 20000 h
temperature: 75 °C
ring_temperature_difference: 2 K
positions:
  A: {bore: 40 mm, radial_load: 2 kN}
expect:
  designs.0.positions.A.type: deep_groove_ball
  designs.0.positions.A.clearance: C3
