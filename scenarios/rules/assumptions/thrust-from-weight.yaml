name: Hanging rotor on a one-way thrust bearing
source: >-
  Weight acts one way: 4000 × 9.81 = 39.2 kN. SKF: a one-way bearing locates only while the thrust holds the shaft
  against it, and the radial bearing beside it must leave it all the thrust.
speed: 150 rpm
shaft:
  span: 1 m
  orientation: vertical
  loads: [{at: 500 mm, radial: 8 kN, mass: 4000 kg}]
positions:
  A: {bearing: 6212, thrust_bearing: 81212, role: locating}
  B: {bearing: 6212, role: non_locating}
expect:
  status: ok
  designs.0.positions.A.thrust_bearing.axial_load_N: {near: 39230, within: 0.5 %}
  assumptions: {some: [{key: axial_direction, value: one}]}
  designs.0.positions.A.instructions: {some: [{topic: fixing, rule: fixing.radial-bearing-beside-thrust}]}
