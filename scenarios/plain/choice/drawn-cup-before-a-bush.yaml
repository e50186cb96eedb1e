name: Little room, steady turning and a life to meet
speed: 300 rpm
life: 5000 h
positions:
  A: {radial_load: 2 kN, bore: 20, max_outside: 28}
expect:
  designs.0.positions.A.type:
    one_of: [drawn_cup_needle_roller, needle_roller]
