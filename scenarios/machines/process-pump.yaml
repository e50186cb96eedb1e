name: Process pump
source: Loads of our own; the expectations are common practice, in our judgement
speed: 2950 rpm
life: 40000 h
axial_load: 4 kN
axial_direction: both
positions: {A: {bore: 45 mm, radial_load: 1.5 kN}, B: {bore: 45 mm, radial_load: 3 kN}}
expect:
  designs.0.positions.*:
    some:
      - {role: locating, type: angular_contact_ball, count: 2, pairing: o}
      - {role: non_locating, type: {one_of: [cylindrical_roller, deep_groove_ball]}}
