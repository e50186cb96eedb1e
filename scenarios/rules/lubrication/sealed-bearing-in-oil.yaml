name: Shielded bearing in an oil bath
source: Our judgement, rule grease.closed-bearing-in-oil.
speed: 1450 rpm
lubrication: {method: oil}
positions:
  A: {bearing: 6206-2Z, radial_load: 1.2 kN}
expect:
  designs.0.findings: {some: [{code: closed_bearing_in_oil, severity: warning}]}
