name: A misspelt material
speed: 100 rpm
positions:
  A:
    radial_load: 1 kN
    bearing: {type: plain, d: 40, material: CuSn21}
expect:
  refused:
  - material
  - did you mean
