name: Overhung pulley on one deep groove bearing
source: >-
  SKF: a tilting moment needs two rows or crossed rollers.
speed: 700 rpm
positions:
  A: {bearing: 6210, radial_load: 2 kN, moment: 100 Nm}
expect:
  status: fail
  designs.0.findings: {some: [{code: moment_not_carried, severity: error}]}
