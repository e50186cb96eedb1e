name: Mean loads and life of two 6313 at 96 % reliability
source: Norwegian chapter, example 3. The required L10 of 45.8 million is 24.3/0.53
method: classic
speed: 30 rpm
life: 24.3 Mrev
reliability: 96 %
axial_load: 8 kN
duty: [{share: 75 %, load_factor: 1}, {share: 25 %, load_factor: 0.5}]
positions:
  A: {role: locating, radial_load: 19 kN, bearing: {designation: "6313", C: 92300 N, C0: 60000 N}}
  B: {radial_load: 27 kN, bearing: {designation: "6313", C: 92300 N, C0: 60000 N}}
expect:
  status: ok
  designs.0.positions.A.e: {near: 0.31, within: 0.005}
  designs.0.positions.A.P_N: {near: 20100, within: 0.5 %}
  designs.0.positions.B.P_N: {near: 24900, within: 0.2 %}
  designs.0.positions.B.L10_Mrev: {min: 45.8}
  designs.0.positions.B.life_required_h: {near: 13500, within: 0.1 %}
