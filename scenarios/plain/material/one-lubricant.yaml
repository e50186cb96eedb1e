name: A stated material takes the lubricant of the other end
speed: 300 rpm
positions:
  A:
    radial_load: 200 N
    bearing: {type: plain, d: 30, material: CuSn12}
  B:
    radial_load: 900 N
    bearing: {type: plain, d: 30, material: CuSn7Zn4Pb7, oil_feed: bath}
expect:
  designs.0.positions.A.lubricant: oil
