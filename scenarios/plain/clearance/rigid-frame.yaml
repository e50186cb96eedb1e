# The shaft grows 100·12·80 = 96 µm and the wall 2·10·18.5·80 = 29.6 µm. H8/d8 would have a mean of 174 µm.
name: Warm bush in a massive frame
speed: 20 rpm
temperature: 100 °C
lubrication: {method: grease}
positions:
  A:
    radial_load: 150 kN
    bearing: {type: plain, d: 100, D: 120, B: 100, material: CuSn7Zn4Pb7, housing_growth: rigid}
expect:
  status: ok
  designs.0.positions.A.thermal_allowance_um: {near: 125.6, within: 1 %}
  designs.0.positions.A.clearance_um.mean: {near: 299.6, within: 10 %}
