name: Heavily loaded locating bearing that sees no thrust
source: >-
  Our judgement, rule load.pair-without-thrust: one spherical roller bearing is simpler than a matched pair.
speed: 960 rpm
life: 20000 h
positions:
  A: {bore: 50 mm, radial_load: 12 kN, role: locating, types: [tapered_roller, spherical_roller]}
expect:
  designs.0.positions.A.type: spherical_roller
  designs.1.score_parts: {some: [{rule: load.pair-without-thrust, points: {max: 0}}]}
