name: NJ bearing meant to take thrust without its inner ring
source: >-
  FAG, direct raceways: the design without an inner ring is RNU, which has no rib on the shaft to take thrust.
speed: 960 rpm
axial_load: 500 N
positions:
  A: {bearing: NJ 210 E, raceway: shaft, radial_load: 6 kN}
expect:
  designs.0.findings: {some: [{code: ribs_left_out, severity: warning}]}
