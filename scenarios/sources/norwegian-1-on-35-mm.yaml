name: The same rating on a thinner shaft
source: Norwegian chapter, example 1, second answer
speed: 1000 rpm
life: 20000 h
positions:
  A: {bore: 35 mm, radial_load: 3000 N, types: [deep_groove_ball]}
expect:
  designs.0.positions.A.C_required_N: {near: 31800, within: 0.5 %}
  designs.0.positions.A.size: "6307"
