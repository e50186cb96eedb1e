name: Ball bearing tilted more than some makers permit
source: FAG permits 5′ to 10′ for series 62.
speed: 960 rpm
misalignment: 8'
positions:
  A: {bearing: 6210, radial_load: 2 kN}
expect:
  status: ok
  designs.0.findings: {some: [{code: misalignment_near_limit, severity: warning}]}
