name: Normal clearance lost to an m6 seat and a warm shaft
source: By hand, m6 takes 20.5 µm and 15 K take 12.6 µm, of at most 23 µm in CN (ISO 5753).
speed: 1450 rpm
ring_temperature_difference: 15 K
positions:
  A: {bearing: 6210, radial_load: 3 kN, shaft_fit: m6, housing_fit: H7}
expect:
  status: fail
  designs.0.findings: {some: [{code: clearance_used_up, severity: error}]}
