name: Grease at 150 °C
speed: 5 rpm
temperature: 150 °C
lubrication: {method: grease}
positions:
  A:
    radial_load: 5 kN
    seal: felt
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7}
expect:
  designs.0.findings:
    some:
    - {code: lubricant_too_hot, severity: warning}
    - {code: seal_over_temperature, severity: error}
