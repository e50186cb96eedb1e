name: Shaft clamped between two locating bearings
source: >-
  SKF: one bearing locates the shaft, and the other must let it grow.
speed: 1450 rpm
positions:
  A: {bearing: 6208, role: locating, radial_load: 2 kN}
  B: {bearing: 6208, role: locating, radial_load: 2 kN}
expect:
  status: fail
  designs.0.findings: {some: [{code: no_free_end, severity: error}]}
