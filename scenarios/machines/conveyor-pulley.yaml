name: Conveyor pulley in plummer blocks
source: Loads of our own; the expectations are common practice, in our judgement
machine: conveyor_pulley
speed: 60 rpm
shaft: {span: 1800 mm}
positions: {A: {bore: 120 mm, radial_load: 60 kN}, B: {bore: 120 mm, radial_load: 60 kN}}
expect:
  designs.0.positions.A.type: spherical_roller
  designs.0.positions.B.type: spherical_roller
  designs.0.positions.A.seal: labyrinth
