name: Ball bearing that lasts a fifth of the time asked for
source: >-
  ISO 281 by hand: (35.1/5)³ × 1e6/(60 × 1450) = 3976 h.
speed: 1450 rpm
life: 20000 h
positions:
  A: {bearing: 6210/C3, radial_load: 5 kN}
expect:
  status: fail
  designs.0.positions.A.life_h: {near: 3976, within: 0.5 %}
  designs.0.findings: {some: [{code: life_short, severity: error}]}
