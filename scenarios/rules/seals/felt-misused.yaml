name: Felt ring on a fast, hot, oiled shaft
source: >-
  SKF: felt serves with grease, to 4 m/s and 100 °C. This one rubs at 7.6 m/s.
speed: 2900 rpm
temperature: 110 °C
lubrication: {method: oil}
positions:
  A: {bearing: 6210/C3, radial_load: 2 kN, seal: felt}
expect:
  status: fail
  designs.0.findings:
    some:
      - {code: seal_over_speed, severity: error}
      - {code: seal_over_temperature, severity: error}
      - {code: seal_too_weak, severity: warning}
