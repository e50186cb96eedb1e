name: Floating shaft with a reversing helical gear
source: Our judgement, rule location.floating-under-reversing-thrust.
speed: 700 rpm
arrangement: floating
axial_load: 1 kN
axial_direction: both
positions:
  A: {bearing: 6308, radial_load: 2 kN}
  B: {bearing: 6308, radial_load: 2 kN}
expect:
  designs.0.findings: {some: [{code: shaft_knocks, severity: warning}]}
