name: Greased thrust bearing that will run hot
source: >-
  Typical ratings of 51210: 2400 r/min with grease, and a limit of 4500 r/min.
speed: 2800 rpm
axial_load: 3 kN
lubrication: {method: grease}
positions:
  A: {bearing: 51210}
expect:
  status: ok
  designs.0.findings: {some: [{code: speed_over_lubricant_limit, severity: warning}]}
