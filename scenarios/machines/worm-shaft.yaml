name: Worm shaft that runs hot
source: Loads of our own; the expectations are common practice, in our judgement
machine: gearbox
speed: 1450 rpm
axial_load: 9 kN
shaft: {span: 320 mm, temperature_difference: 25 K}
positions: {A: {bore: 45 mm, radial_load: 1.9 kN}, B: {bore: 45 mm, radial_load: 1.4 kN}}
expect:
  designs.0.arrangement: locating_non_locating
  designs.0.positions.*: {some: [{role: locating, count: 2, type: {one_of: [tapered_roller, angular_contact_ball]}}]}
