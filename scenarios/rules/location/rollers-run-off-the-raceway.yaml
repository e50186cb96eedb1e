name: Long hot shaft that outgrows its NU bearing
source: By hand, the shaft grows 12e-6 × 3000 × 50 = 1.8 mm. A typical NU bearing allows 0.06 B, 1.2 mm.
speed: 960 rpm
shaft: {span: 3 m, temperature_difference: 50 K}
positions:
  A: {bearing: 6310/C3, role: locating, radial_load: 5 kN}
  B: {bearing: NU 210 E, role: non_locating, radial_load: 5 kN}
expect:
  status: fail
  designs.0.positions.B.travel_mm: {near: 1.8, within: 1 %}
  designs.0.findings: {some: [{code: travel_over_limit, severity: error, position: B}]}
