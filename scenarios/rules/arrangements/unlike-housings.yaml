name: Plummer block at one end, housing unit at the other
source: >-
  Our judgement, rule arrangement.one-kind-of-housing: it works, but two of a kind would be simpler.
speed: 300 rpm
life: 20000 h
housing: separate
positions:
  A: {bore: 50 mm, radial_load: 12 kN, types: [spherical_roller]}
  B: {bore: 50 mm, radial_load: 2 kN, types: [insert_ball]}
expect:
  status: ok
  designs.0.score_parts: {some: [{rule: arrangement.one-kind-of-housing, points: {max: 0}}]}
