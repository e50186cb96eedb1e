format: 1
name: Stated ball bearing
speed: 1000 rpm
positions:
  A: {radial_load: 2 kN, bearing: {designation: "6210", C: 40 kN}}
expect:
  status: ok
  designs.0.positions.A.L10_Mrev: {near: 8000, within: 0.1 %}  # (40/2)³
  designs.0.positions.A.s0: {min: 5, max: 20}
  designs.0.positions.A.clearance: {one_of: [CN]}
  designs.0.findings.*: {none: [{severity: error}]}
  designs.0:3: {some: [{arrangement: single}]}
