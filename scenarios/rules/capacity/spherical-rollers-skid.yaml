name: Spherical roller bearing on a light, fast fan
source: >-
  SKF: at least 0.01 C0, which is 2750 N.
speed: 1450 rpm
positions:
  A: {bearing: 22216, radial_load: 1 kN}
expect:
  status: fail
  designs.0.positions.A.minimum_load_N: {near: 2750, within: 0.5 %}
  designs.0.findings: {some: [{code: load_below_minimum, severity: error}]}
