name: Accurate shaft located at its working end
source: >-
  Our judgement, rule role.locate-at-the-working-end: the shaft then grows away from the work. Standard bearings of
  class P5 will do at this speed.
speed: 700 rpm
life: 20000 h
accuracy: high
axial_load: 100 N
shaft: {span: 1200 mm}
positions:
  A: {bore: 50 mm, radial_load: 2 kN}
  B: {bore: 50 mm, radial_load: 3 kN}
expect:
  designs.0.positions.B.role: locating
  candidates.0.positions.A.in_catalogue: true
  candidates.0.positions.B.in_catalogue: true
