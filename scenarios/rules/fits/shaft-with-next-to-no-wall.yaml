name: Tube turned down too far for its bearing
source: A 46 mm hole in a 50 mm seat leaves a 2 mm wall. The limit of 0.85 of the bore is our judgement.
speed: 120 rpm
shaft: {diameter: 60 mm, inner_diameter: 46 mm}
positions:
  A: {bearing: 6210/C3, radial_load: 2 kN}
expect:
  status: fail
  designs.0.findings: {some: [{code: shaft_wall_thin, severity: error}]}
