name: Small shaft in a quarry, greased for life
source: >-
  FAG: sealing washers keep out dust, dirt and damp. The labyrinth outside them is our judgement.
speed: 1450 rpm
life: 10000 h
environment: dirty
positions:
  A: {bore: 25 mm, radial_load: 1.2 kN}
expect:
  designs.0.positions.A.designation: 6205-2RS
  designs.0.positions.A.seal: contact_seals
  designs.0.positions.A.outer_seal: labyrinth
  designs.0.score_parts: {some: [{rule: seals.integral-in-dirt, points: {min: 0}}]}
