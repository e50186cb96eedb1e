name: Oil that the machine heats
speed: 1500 rpm
temperature: 110 °C
lubrication: {method: oil, grade: VG 46}
positions:
  A:
    radial_load: 5 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.regime: full_film
  designs.0.findings:
    some:
    - code: oil_too_hot
      severity: warning
      text: {contains: Stated temperature}
