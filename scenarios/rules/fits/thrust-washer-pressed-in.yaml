name: Thrust ball bearing whose housing washer is pressed in
source: >-
  FAG: a grooved thrust bearing must not be guided radially, so its standing washer has a loose fit.
speed: 300 rpm
axial_load: 5 kN
positions:
  A: {bearing: 51210, housing_fit: P7}
expect:
  designs.0.findings: {some: [{code: thrust_washer_held, severity: warning}]}
