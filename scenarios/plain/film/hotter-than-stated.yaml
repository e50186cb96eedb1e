name: A bath that cannot hold the stated temperature
speed: 1500 rpm
temperature: 50 °C
lubrication: {method: oil, viscosity: 22.2 mm2/s}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: CuSn7Zn4Pb7, oil_feed: bath, cooling_area: 0.6
        m2}
expect:
  designs.0.positions.A.temperature_C: 50
  designs.0.findings:
    some:
    - {code: hotter_than_stated}
