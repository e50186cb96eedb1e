name: Helical gear shaft that its thrust holds against an NJ bearing
source: >-
  SKF: an NJ bearing takes light thrust one way. FAG by hand: its ribs take 7.5 × 18 × 70^1.5/960^0.6 = 1284 N with
  grease.
speed: 960 rpm
axial_load: 800 N
axial_direction: one
positions:
  A: {bearing: NJ 210 E, role: locating, radial_load: 6 kN}
  B: {bearing: NU 210 E, role: non_locating, radial_load: 6 kN}
expect:
  status: ok
  designs.0.positions.A.axial_limit_N: {near: 1284, within: 1 %}
  designs.0.findings: {some: [{code: located_one_way, severity: warning, position: A}]}
