name: A bush too large, too wide and too long
speed: 20 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 1 kN
    max_outside: 58
    max_width: 80
    seal: shields
    bearing: {type: plain, d: 50, D: 60, B: 100, material: CuSn7Zn4Pb7}
expect:
  designs.0.findings:
    some:
    - {code: too_large, severity: error}
    - {code: too_wide, severity: error}
    - {code: bush_too_long}
    - {code: seal_not_available}
