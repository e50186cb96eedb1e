name: Classes that miss the wanted clearance
speed: 20 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 1 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7, bore_class: H8, shaft_class: f7, relative_clearance: 3 ‰}
expect:
  designs.0.findings:
    some:
    - {code: clearance_off_target}
