# The shaft grows 120 µm, and the bore 100·(10·18.5·100 + 30·10.5·60)/40 = 93.5 µm.
name: Hot shaft in a cooler hub
speed: 20 rpm
temperature: 120 °C
ring_temperature_difference: 40 K
lubrication: {method: grease}
positions:
  A:
    radial_load: 150 kN
    bearing: {type: plain, d: 100, D: 120, B: 100, material: CuSn7Zn4Pb7, housing_wall: 30}
expect:
  designs.0.positions.A.thermal_allowance_um: {near: 26.5, within: 1 %}
