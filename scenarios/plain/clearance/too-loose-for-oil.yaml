name: Seven per mille in oil
speed: 20 rpm
lubrication: {method: oil}
positions:
  A:
    radial_load: 1 kN
    bearing: {type: plain, d: 20, B: 20, material: CuSn7Zn4Pb7, bore_class: H8, shaft_class: c8}
expect:
  designs.0.findings:
    some:
    - code: clearance_unusual
      severity: warning
      text: {contains: 5 ‰}
