name: A tilted pin in a rigid seat
oscillation: {amplitude: 45, frequency: 2}
misalignment: 8'
lubrication: {method: grease}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7, seat: rigid}
expect:
  designs.0.findings:
    some:
    - {code: misalignment_over_limit, severity: error}
