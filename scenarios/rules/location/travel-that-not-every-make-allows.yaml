name: Warm shaft near the travel of its NU bearing
source: By hand, the shaft grows 12e-6 × 1500 × 50 = 0.9 mm, between the cautious 0.03 B and the typical 0.06 B.
speed: 960 rpm
shaft: {span: 1.5 m, temperature_difference: 50 K}
positions:
  A: {bearing: 6310/C3, role: locating, radial_load: 5 kN}
  B: {bearing: NU 210 E, role: non_locating, radial_load: 5 kN}
expect:
  status: ok
  designs.0.findings: {some: [{code: travel_near_limit, severity: warning, position: B}]}
