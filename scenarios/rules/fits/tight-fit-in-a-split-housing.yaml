name: Split gear case bored to M7
source: >-
  Recalled practice, rule fit.split-housing: the halves pinch a ring that is larger than their bore.
speed: 700 rpm
housing: split
positions:
  A: {bearing: NU 210 E/C3, radial_load: 7 kN, shaft_fit: k6, housing_fit: M7}
expect:
  designs.0.findings: {some: [{code: tight_fit_in_split_housing, severity: warning}]}
