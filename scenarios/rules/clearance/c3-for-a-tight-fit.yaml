name: A k6 seat at 50 mm asks for C3
source: >-
  By hand, k6 takes 14.9 µm and 5 K take 4.2 µm. That is more than CN's mean 14.5 µm, and leaves 7.9 of C3's 27 µm
  (ISO 5753).
speed: 960 rpm
life: 10000 h
positions:
  A: {bore: 50 mm, types: [deep_groove_ball], radial_load: 4 kN}
expect:
  designs.0.positions.A.size: "6210"
  designs.0.positions.A.clearance: C3
  designs.0.positions.A.operating_clearance_um.mean: {near: 7.9, within: 0.3}
