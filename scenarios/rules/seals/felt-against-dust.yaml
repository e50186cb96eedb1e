name: Flour mill shaft
source: >-
  FAG: felt is particularly good against dust. It rubs at 1.8 m/s, within SKF's 4 m/s.
speed: 700 rpm
environment: dusty
positions:
  A: {bearing: 6210, radial_load: 2.5 kN}
expect:
  designs.0.positions.A.seal: felt
  designs.0.positions.A.seal_speed_m_s: {near: 1.83, within: 1 %}
  designs.0.positions.A.instructions: {some: [{topic: seal, rule: sealing.felt}]}
