name: Sintered bush above its temperature
speed: 100 rpm
temperature: 110 °C
positions:
  A:
    radial_load: 200 N
    bearing: {type: plain, d: 20, B: 20, material: sintered, max_temperature: 100 °C}
expect:
  designs.0.findings:
    some:
    - code: temperature_over_limit
      severity: error
      text: {contains: 90 °C}
    - code: temperature_over_limit
      severity: error
      text: {contains: 100 °C}
