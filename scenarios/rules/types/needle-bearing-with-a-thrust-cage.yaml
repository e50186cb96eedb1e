name: Gearbox idler on needles, with a needle thrust cage beside them
source: >-
  SKF list of types: a combined needle bearing joins the two in one part.
speed: 500 rpm
axial_load: 2 kN
positions:
  A: {bearing: NA 4908, thrust_bearing: AXK 4060, radial_load: 5 kN}
expect:
  designs.0.positions.A.instructions: {some: [{topic: variant, rule: variant.combined-needle}]}
