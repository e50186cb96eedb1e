name: Angular contact bearings face to face, too close together
source: >-
  By hand, each pressure centre lies 39.2 − 10 = 29.2 mm inside the bearing's middle, so on a 50 mm span they cross.
speed: 700 rpm
arrangement: adjusted_x
shaft: {span: 50 mm}
positions:
  A: {bearing: 7210 B, radial_load: 2 kN}
  B: {bearing: 7210 B, radial_load: 2 kN}
expect:
  status: fail
  designs.0.findings: {some: [{code: span_too_short, severity: error}]}
