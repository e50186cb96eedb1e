# 0.115·40 kN·0.105 m/s = 482 W. 0.175 m² at 17.5 W/(m²·K) sheds 245 W between 120 and 40 °C.
name: Heat is held against what grease can stand
speed: 20 rpm
ambient_temperature: 40 °C
lubrication: {method: grease}
positions:
  A:
    radial_load: 40 kN
    bearing: {type: plain, d: 100, B: 100, material: CuSn7Zn4Pb7}
expect:
  designs.0.findings:
    some:
    - code: friction_heat_high
      text: {contains: 245 W}
    none:
    - {code: short_runs_only}
