name: A life that the typical 6306 reaches, but not every make
source: >-
  By hand, C = 2700 × 1080^(1/3) = 27.7 kN is needed. Typical ratings: 29.5 kN, and 26.6 kN for the weakest make.
speed: 900 rpm
life: 20000 h
positions:
  A: {bearing: 6306, radial_load: 2.7 kN}
expect:
  status: ok
  designs.0.positions.A.C_to_buy_N: {near: 27700, within: 0.5 %}
  designs.0.findings: {some: [{code: weakest_make_short, severity: warning}]}
