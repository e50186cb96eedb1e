name: Sintered bush in a freezer
speed: 100 rpm
ambient_temperature: -30 °C
positions:
  A:
    radial_load: 200 N
    bearing: {type: plain, d: 20, B: 20, material: sintered}
expect:
  designs.0.findings:
    some:
    - {code: temperature_below_limit}
