name: Lead screw that pulls as well as pushes
source: >-
  SKF: a single direction thrust ball bearing takes thrust one way only.
speed: 200 rpm
axial_load: 5 kN
axial_direction: both
positions:
  A: {bearing: 51210}
expect:
  status: fail
  designs.0.findings: {some: [{code: axial_load_not_carried, severity: error}]}
