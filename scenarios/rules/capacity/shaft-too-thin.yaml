name: Load that no ball bearing on a 20 mm shaft can carry
source: >-
  By hand, C = 4000 × 1740^(1/3) = 48 kN is needed. The largest deep groove bearing of 20 mm bore, 6404, has about 31
  kN.
speed: 1450 rpm
life: 20000 h
shaft: {span: 200 mm, diameter: 20 mm}
positions:
  A: {types: [deep_groove_ball], count: 1, radial_load: 4 kN}
  B: {types: [deep_groove_ball], count: 1, radial_load: 4 kN}
expect:
  status: no_design
