# About 600 W on 0.4 m² at 17.5 W/(m²·K) is 86 K above the room.
name: A stated housing is too small
speed: 1500 rpm
lubrication: {method: oil, viscosity: 22.2 mm2/s}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: CuSn7Zn4Pb7, oil_feed: bath, cooling_area: 0.4
        m2}
expect:
  status: fail
  designs.0.findings:
    some:
    - code: oil_too_hot
      severity: error
      text: {contains: 90 °C}
