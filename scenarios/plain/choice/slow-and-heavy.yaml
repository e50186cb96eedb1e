name: A slow, heavily loaded shaft keeps its rollers, with a bush to compare
speed: 5 rpm
shock: heavy
housing: split
positions:
  A: {radial_load: 25 kN, bore: 80}
expect:
  designs.0.positions.A.type:
    one_of: [cylindrical_roller, spherical_roller, full_complement_roller]
  designs:
    some:
    - {positions.A.type: plain}
