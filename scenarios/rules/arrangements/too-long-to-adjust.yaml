name: Three-metre shaft that can be neither adjusted nor left floating
source: By hand, the shaft grows 12e-6 × 3000 × 10 = 0.36 mm. The limits of 0.08, 0.12 and 0.3 mm are our judgement.
speed: 700 rpm
life: 20000 h
shaft: {span: 3 m}
positions:
  A: {bore: 50 mm, radial_load: 4 kN, types: [deep_groove_ball, tapered_roller]}
  B: {bore: 50 mm, radial_load: 4 kN, types: [deep_groove_ball, tapered_roller]}
expect:
  designs.0.arrangement: locating_non_locating
  candidates: {none: [{arrangement: adjusted_x}, {arrangement: adjusted_o}, {arrangement: floating}]}
