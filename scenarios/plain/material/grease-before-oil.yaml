name: Grease where either would do
speed: 300 rpm
positions:
  A:
    radial_load: 200 N
    bearing: {type: plain, d: 30, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.lubricant: grease
