# 120 µm of least clearance, less 125.6 µm.
name: A stated fit closes up in a massive frame
speed: 20 rpm
temperature: 100 °C
lubrication: {method: grease}
positions:
  A:
    radial_load: 150 kN
    bearing: {type: plain, d: 100, D: 120, B: 100, material: CuSn7Zn4Pb7, housing_growth: rigid, bore_class: H8, shaft_class: d8}
expect:
  status: fail
  designs.0.findings:
    some:
    - {code: clearance_used_up, severity: error}
