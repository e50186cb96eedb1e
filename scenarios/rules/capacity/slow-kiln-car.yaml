name: Slow wheel that is sized by static load, yet may tire
source: >-
  Below 10 r/min static safety decides: s0 = 23.2/20 = 1.16. By hand, L10h = (35.1/20)³ × 1e6/(60 × 5) = 18 000 h;
  that this only warns is our judgement.
speed: 5 rpm
life: 40000 h
positions:
  A: {bearing: 6210/C3, radial_load: 20 kN}
expect:
  status: ok
  designs.0.positions.A.L10h_h: {near: 18018, within: 0.5 %}
  designs.0.findings: {some: [{code: life_short, severity: warning}]}
