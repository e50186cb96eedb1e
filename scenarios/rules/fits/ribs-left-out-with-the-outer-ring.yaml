name: NU bearing drawn in a planet gear without its outer ring
source: >-
  FAG, direct raceways: the design without an outer ring is RN. The outer ring of a NU guides its rollers.
speed: 960 rpm
rotating_ring: outer
positions:
  A: {bearing: NU 210 E, raceway: housing, radial_load: 6 kN}
expect:
  designs.0.findings: {some: [{code: ribs_left_out, severity: warning}]}
