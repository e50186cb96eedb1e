name: Normal clearance that only the loosest bearings keep
source: >-
  By hand, k6 takes 14.9 µm and 8 K take 6.7 µm. CN is 6 to 23 µm (ISO 5753), so the average bearing runs at −7.1 µm
  and the loosest at 1.4 µm.
speed: 1450 rpm
ring_temperature_difference: 8 K
positions:
  A: {bearing: 6210, radial_load: 3 kN, shaft_fit: k6, housing_fit: H7}
expect:
  status: ok
  designs.0.positions.A.operating_clearance_um.mean: {near: -7.1, within: 0.3}
  designs.0.findings: {some: [{code: clearance_used_up, severity: warning}]}
