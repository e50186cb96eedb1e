name: Grease at 230 °C
speed: 5 rpm
temperature: 230 °C
lubrication: {method: grease}
positions:
  A:
    radial_load: 5 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7}
expect:
  designs.0.findings:
    some:
    - {code: lubricant_too_hot, severity: error}
