name: Ball bearings in housings on separate bases
source: >-
  SKF: such housings are never quite in line, and call for self-aligning bearings.
speed: 960 rpm
housing: separate
positions:
  A: {bearing: 6210, radial_load: 2 kN}
  B: {bearing: 6210, radial_load: 2 kN}
expect:
  designs.0.findings: {some: [{code: alignment_in_doubt, severity: warning, position: A}]}
