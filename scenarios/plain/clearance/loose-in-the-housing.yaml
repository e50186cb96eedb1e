name: Bush that the housing does not grip
speed: 20 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 1 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7, outside_class: h6}
expect:
  designs.0.positions.A.bore_loss_um: 0
  designs.0.findings:
    some:
    - {code: bush_loose}
