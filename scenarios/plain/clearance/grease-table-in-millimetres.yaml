name: Lightly loaded greased bush
speed: 20 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 100}
expect:
  designs.0.positions.A.shaft_class: -0.250/-0.300
  designs.0.positions.A.clearance_um.min: 250
  designs.0.positions.A.clearance_um.max: 354
