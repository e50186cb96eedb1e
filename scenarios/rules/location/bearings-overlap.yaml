name: Span shorter than the bearings are wide
source: Two 6210, each 20 mm wide, need 20 mm between their middles.
speed: 700 rpm
shaft: {span: 15 mm}
positions:
  A: {bearing: 6210, radial_load: 2 kN}
  B: {bearing: 6210, radial_load: 2 kN}
expect:
  status: fail
  designs.0.findings: {some: [{code: span_too_short, severity: error}]}
