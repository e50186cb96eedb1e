name: Gravel conveyor bearing
source: >-
  FAG: a grease-filled labyrinth for heavy dirt, with a flinger outside it.
speed: 100 rpm
environment: dirty
positions:
  A: {bearing: 22216, radial_load: 30 kN}
expect:
  designs.0.positions.A.seal: labyrinth
  designs.0.positions.A.outer_seal: flinger
  designs.0.positions.A.instructions: {some: [{topic: seal, rule: sealing.labyrinth}]}
