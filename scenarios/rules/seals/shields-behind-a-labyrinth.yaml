name: Shielded bearing behind a labyrinth, in dirt
source: >-
  FAG: a grease-filled labyrinth keeps heavy dirt out, so the shields need not.
speed: 700 rpm
environment: dirty
positions:
  A: {bearing: 6205-2Z, seal: labyrinth, radial_load: 1 kN}
expect:
  designs.0.positions.A.outer_seal: labyrinth
  designs.0.findings: {none: [{code: seal_too_weak}]}
