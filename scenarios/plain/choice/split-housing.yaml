name: Shaft in a split housing
speed: 300 rpm
housing: split
positions:
  A: {radial_load: 500 N, bore: 40}
expect:
  designs:
    some:
    - {positions.A.type: plain, positions.A.material: CuSn7Zn4Pb7}
