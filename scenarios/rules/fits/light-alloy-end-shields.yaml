name: Motor with aluminium end shields
source: Our judgement, rule housing.point-load.light-alloy. The free ring must still slide, and keeps FAG's H7.
speed: 1450 rpm
housing_material: light_alloy
positions:
  A: {bearing: 6206/C3, role: locating, radial_load: 1.2 kN}
  B: {bearing: 6205/C3, role: non_locating, radial_load: 400 N}
expect:
  designs.0.positions.A.housing_fit: K7
  designs.0.positions.B.housing_fit: H7
