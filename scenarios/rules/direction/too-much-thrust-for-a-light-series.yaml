name: Light deep groove bearing used as a thrust bearing
source: >-
  SKF: series 60 takes at most 0.25 C0, which is 4.1 kN.
speed: 100 rpm
axial_load: 5 kN
positions:
  A: {bearing: 6010}
expect:
  status: fail
  designs.0.positions.A.axial_limit_N: {near: 4100, within: 0.5 %}
  designs.0.findings: {some: [{code: axial_load_over_limit, severity: error}]}
