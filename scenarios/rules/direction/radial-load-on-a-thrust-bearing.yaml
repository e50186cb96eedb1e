name: Turntable that is also pushed sideways
source: >-
  SKF: a thrust ball bearing carries no radial load.
speed: 100 rpm
axial_load: 8 kN
positions:
  A: {bearing: 51210, radial_load: 1 kN}
expect:
  status: fail
  designs.0.findings: {some: [{code: radial_load_over_limit, severity: error}]}
