name: Helical gear shaft on two free ends
source: >-
  SKF: every shaft needs axial location, and a free end takes no thrust.
speed: 960 rpm
axial_load: 1 kN
positions:
  A: {bearing: 6208, role: non_locating, radial_load: 2 kN}
  B: {bearing: 6208, role: non_locating, radial_load: 2 kN}
expect:
  status: fail
  designs.0.findings:
    some:
      - {code: shaft_not_located, severity: error}
      - {code: axial_load_not_carried, severity: error}
