name: Dusty locating bearing in a thin side wall
source: >-
  FAG: a sprung washer seals grease in almost no width. SKF: a snap ring saves the housing shoulder.
speed: 700 rpm
environment: dusty
positions:
  A: {bearing: 6208, role: locating, max_width: 20 mm, radial_load: 2.5 kN}
expect:
  designs.0.positions.A.seal: spring_washer
  designs.0.checks: {some: [{rule: space.width, status: passed}]}
  designs.0.positions.A.instructions: {some: [{topic: variant, rule: variant.snap-ring}]}
