name: Half a per mille in grease
speed: 20 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 100, material: CuSn7Zn4Pb7, bore_class: H7, shaft_class: g6}
expect:
  designs.0.findings:
    some:
    - code: clearance_unusual
      severity: warning
      text: {contains: 1 ‰}
