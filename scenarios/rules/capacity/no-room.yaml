name: Bearing that is too large and too wide for its pocket
source: A 6310 measures 50 × 110 × 27 mm.
speed: 960 rpm
positions:
  A: {bearing: 6310, radial_load: 4 kN, max_outside: 100 mm, max_width: 25 mm}
expect:
  status: fail
  designs.0.findings: {some: [{code: too_large, severity: error}, {code: too_wide, severity: error}]}
