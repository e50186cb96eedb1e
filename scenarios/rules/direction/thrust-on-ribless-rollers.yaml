name: Helical gear on a NU bearing alone
source: >-
  SKF: NU and N bearings carry radial load only.
speed: 960 rpm
axial_load: 1 kN
positions:
  A: {bearing: NU 210 E, radial_load: 6 kN}
expect:
  status: fail
  designs.0.findings: {some: [{code: axial_load_not_carried, severity: error}]}
