# The oil warms by 16 K at the mean clearance, and by more at the least.
name: Forced oil that comes in too warm
speed: 1500 rpm
lubrication: {method: oil, viscosity: 22.2 mm2/s}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: CuSn7Zn4Pb7, inlet_temperature: 90
        °C}
expect:
  status: fail
  designs.0.positions.A.oil_feed: forced
  designs.0.findings:
    some:
    - code: oil_too_hot
      severity: error
      text: {contains: outlet}
