name: Deep groove bearing drawn on an adapter sleeve
source: >-
  SKF list of types: a deep groove bearing has a cylindrical bore, which a sleeve cannot grip.
speed: 960 rpm
positions:
  A: {bearing: 6210, mounting: adapter_sleeve, radial_load: 2 kN}
expect:
  designs.0.findings: {some: [{code: design_not_made, severity: warning}]}
