name: Five degrees out of line
speed: 20 rpm
misalignment: 5 deg
lubrication: {method: grease}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7}
expect:
  designs.0.findings:
    some:
    - {code: misalignment_over_limit, severity: error}
