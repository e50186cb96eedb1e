name: Checked design that is meant to be stiff
source: >-
  SKF: stiffness depends on inner geometry and preload, which the ratings do not tell.
speed: 700 rpm
stiffness: high
positions:
  A: {bearing: NU 210 E, radial_load: 6 kN}
expect:
  status: ok
  designs.0.findings: {some: [{code: stiffness_not_evaluated, severity: note}]}
