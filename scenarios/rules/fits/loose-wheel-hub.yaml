name: Outer ring that will creep in an H7 hub
source: >-
  FAG: a ring under rotating load needs a tight fit.
speed: 300 rpm
rotating_ring: outer
positions:
  A: {bearing: 6208, radial_load: 3 kN, shaft_fit: h6, housing_fit: H7}
expect:
  status: fail
  designs.0.findings: {some: [{code: loose_fit_on_rotating_load, severity: error, rule: fit.outer-ring}]}
