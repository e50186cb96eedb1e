# The table gives H8/d7, a mean of 112 µm. On h9, E8 gives 100.5 µm and D8 gives 130.5 µm.
name: The bore is opened for a drawn shaft
speed: 20 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 30 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7, shaft_class: h9, bore_grade: 8}
expect:
  designs.0.positions.A.bore_class: E8
