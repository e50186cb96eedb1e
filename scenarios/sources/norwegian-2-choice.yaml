name: Choosing the bearings of a vertical shaft with a belt pulley
source: Norwegian chapter, example 2. It reads Y = 1.8 where interpolation gives 1.9, so P is 3703 N and C 38 000 N
method: classic
speed: 1500 rpm
life: 12000 h
shaft:
  span: 700 mm
  orientation: vertical
  diameter: 60 mm
  loads: [{at: 300 mm, radial: 6000 N, mass: 80 kg}]
positions:
  A: {bore: 55 mm, role: locating, types: [deep_groove_ball]}
  B: {bore: 55 mm, types: [deep_groove_ball]}
expect:
  designs.0.positions.A.size: "6211"
  designs.0.positions.A.C_required_N: {near: 37990, within: 0.5 %}
  designs.0.positions.B.radial_load_N: {near: 2571, within: 0.1 %}
  designs.0.positions.B.C_required_N: {near: 26378, within: 0.1 %}
  designs.0.positions.B.size: {one_of: ["6011", "6211"]}  # the shaft's slope of 4.4′ is much for the light series
