name: Gate hinge on far too large a bearing
source: By hand, s0 = 111/5 = 22, where 1 is needed. The limit of eight times is our judgement.
speed: 1 rpm
axial_load: 5 kN
positions:
  A: {bearing: 51210}
expect:
  designs.0.findings: {some: [{code: bearing_oversized, severity: warning}]}
