name: Cylindrical roller bearing named without its E
source: The typical ratings are those of the reinforced design E; the older design carries less.
speed: 960 rpm
positions:
  A: {bearing: NU 310, radial_load: 10 kN}
expect:
  designs.0.findings: {some: [{code: ratings_of_other_design, severity: note}]}
