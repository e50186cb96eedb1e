# Soft and short are for less clearance, rigid and steady for more: no lean either way.
name: A short, soft bush where the table has one class
speed: 20 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 2 kN
    bearing: {type: plain, d: 50, B: 30, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.shaft_class: c8
  designs.0.findings:
    none:
    - {code: clearance_lean}
