name: Free ball bearing with both rings tight
source: >-
  SKF: a bearing that does not come apart needs one loose ring at the free end.
speed: 960 rpm
positions:
  A: {bearing: 6210/C3, role: locating, radial_load: 3 kN}
  B: {bearing: 6210/C4, role: non_locating, radial_load: 3 kN, shaft_fit: k6, housing_fit: M7}
expect:
  status: fail
  designs.0.positions.B.slides: nowhere
  designs.0.findings: {some: [{code: no_free_end, severity: error, position: B}]}
