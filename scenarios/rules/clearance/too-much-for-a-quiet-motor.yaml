name: C5 in a quiet motor
source: ISO 5753-1 gives 45 to 73 µm at 50 mm; on h6 with 5 K the mean left is 59 − 0.8·(2.7 − 2) − 4.2 = 54.3 µm
speed: 1450 rpm
noise: quiet
positions:
  A: {radial_load: 1 kN, bearing: 6210/C5, shaft_fit: h6, housing_fit: H7}
expect:
  designs.0.positions.A.operating_clearance_um.mean: {near: 54.3, within: 0.2}
  designs.0.findings: {some: [{code: clearance_large, severity: warning}]}
