# About 480 W on 0.175 m² at 17.5 W/(m²·K) is 157 K above the room.
name: A bath that settles far too hot
speed: 1500 rpm
lubrication: {method: oil, viscosity: 15 mm2/s}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: CuSn7Zn4Pb7, oil_feed: bath}
expect:
  status: fail
  designs.0.findings:
    some:
    - {code: oil_too_hot, severity: error}
