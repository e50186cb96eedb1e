name: Felt on a washed machine fails the review
speed: 500 rpm
environment: wet
positions:
  A: {bearing: "6208", radial_load: 2 kN, seal: felt}
expect:
  status: fail
  designs.0.findings: {some: [{code: felt_in_the_wet, severity: error}]}
