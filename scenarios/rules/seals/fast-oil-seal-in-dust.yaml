name: Oiled turbo gear shaft in dusty air
source: >-
  FAG: at 15.7 m/s a nitrile lip is beyond its 12 m/s. A thrower ring would not keep dust out, so a labyrinth with a
  drain.
speed: 6000 rpm
environment: dusty
lubrication: {method: oil}
positions:
  A: {bearing: 6210/C3, radial_load: 1.5 kN}
expect:
  designs.0.positions.A.seal: labyrinth
  designs.0.positions.A.instructions: {some: [{topic: seal, rule: sealing.drain}]}
