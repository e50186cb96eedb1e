name: Choosing an angular contact bearing for a gearbox shaft
source: Slovenian example 5, which labels fL = 3.42 as 12 000 h for 20 000 h
method: classic
speed: 600 rpm
life: 20000 h
temperature: 45 °C
axial_load: 2000 N
axial_direction: one
positions:
  A: {bore: 30 mm, radial_load: 1000 N, types: [angular_contact_ball]}
expect:
  designs.0.positions.A.size: "7206"
  designs.0.positions.A.count: 1
  designs.0.positions.A.fL: {near: 3.42, within: 0.005}
  designs.0.positions.A.fn: {near: 0.382, within: 0.001}
  designs.0.positions.A.C_required_N: {near: 13340, within: 0.2 %}
  designs.0.positions.A.speed_limit_rpm: {near: 9327, within: 0.1 %}
