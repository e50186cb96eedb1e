# pv is 7.85 on the film, where it sets no limit, and 0.026 while the shaft creeps.
name: A duty that creeps at times
speed: 1500 rpm
duty:
- {share: 90 %}
- {share: 10 %, speed: 5 rpm}
lubrication: {method: oil, grade: VG 46}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: CuSn7Zn4Pb7}
expect:
  status: ok
  designs.0.positions.A.regime: mixed
  designs.0.positions.A.pv: {min: 7}
  designs.0.findings:
    none:
    - {code: pv_over_limit}
