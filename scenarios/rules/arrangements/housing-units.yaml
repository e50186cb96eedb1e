name: Harvester shaft in two ready-made units
source: >-
  SKF: housing units take up the errors of mounting, and are sealed and greased. That they suit light duty best is our
  judgement; the h6 shaft is recalled.
machine: farm_machine
speed: 300 rpm
positions:
  A: {bore: 30 mm, radial_load: 1.5 kN, role: locating}
  B: {bore: 30 mm, radial_load: 1.5 kN}
expect:
  designs.0.positions.A.type: insert_ball
  designs.0.positions.B.type: insert_ball
  designs.0.positions.A.shaft_fit: h6
  designs.0.positions.A.instructions: {some: [{topic: variant, rule: variant.insert}]}
  designs.0.positions.B.instructions: {some: [{topic: fixing, rule: fixing.insert}]}
