name: Too much pressure, even for a slow pin
oscillation: {amplitude: 45, frequency: 2}
lubrication: {method: grease}
positions:
  A:
    radial_load: 125 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7}
expect:
  status: fail
  designs.0.findings:
    some:
    - code: pressure_over_limit
      severity: error
      text: {contains: Peak pressure}
