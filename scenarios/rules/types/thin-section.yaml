name: Light shaft with 7.5 mm of radial room
source: >-
  SKF: diameter series 8 and 9 where radial room is short. A 61810 measures 50 × 65 × 7 mm.
speed: 700 rpm
life: 10000 h
axial_load: 100 N
positions:
  A: {bore: 50 mm, max_outside: 65 mm, radial_load: 600 N}
expect:
  designs.0.positions.A.size: "61810"
  designs.0.positions.A.instructions: {some: [{topic: variant, rule: variant.thin-section}]}
