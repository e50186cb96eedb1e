name: Inner ring that will creep on an h6 shaft
source: >-
  FAG: a ring under rotating load needs a tight fit.
speed: 1450 rpm
positions:
  A: {bearing: 6208, radial_load: 3 kN, shaft_fit: h6, housing_fit: H7}
expect:
  status: fail
  designs.0.findings: {some: [{code: loose_fit_on_rotating_load, severity: error, rule: fit.inner-ring}]}
