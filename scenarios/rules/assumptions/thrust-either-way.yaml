name: Reversing worm shaft on opposed tapered bearings
source: >-
  By hand, each induced force is 0.5 × 4000/1.6 = 1250 N. No direction is stated, so each bearing is rated for 1250 +
  3000 N.
speed: 1000 rpm
arrangement: adjusted_x
axial_load: 3 kN
shaft: {span: 200 mm}
positions:
  A: {bearing: 30208, radial_load: 4 kN}
  B: {bearing: 30208, radial_load: 4 kN}
expect:
  status: ok
  designs.0.positions.A.axial_load_N: {near: 4250, within: 1 %}
  designs.0.positions.B.axial_load_N: {near: 4250, within: 1 %}
  assumptions: {some: [{key: axial_direction, value: both}]}
  designs.0.instructions:
    some:
      - {topic: fixing, rule: fixing.adjusted-x}
      - {topic: preload, rule: rating.thrust-either-way}
