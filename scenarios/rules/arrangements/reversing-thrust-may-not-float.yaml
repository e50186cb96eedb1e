name: Reversing gear shaft on ball bearings
source: >-
  Our judgement: a reversing thrust would knock a floating shaft about, and the less loaded end has more to spare for
  it.
speed: 960 rpm
life: 20000 h
axial_load: 200 N
shaft: {span: 200 mm}
positions:
  A: {bore: 30 mm, radial_load: 1.7 kN, types: [deep_groove_ball]}
  B: {bore: 30 mm, radial_load: 1.4 kN, types: [deep_groove_ball]}
expect:
  designs.0.positions.A.role: non_locating
  designs.0.positions.B.role: locating
  candidates: {none: [{arrangement: floating}]}
