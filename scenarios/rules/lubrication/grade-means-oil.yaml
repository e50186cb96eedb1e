name: A viscosity grade is all that is said of the lubricant
source: Our judgement, rule lubricant.oil-grade-stated. By hand, VG 68 has 19.8 mm²/s at 70 °C, and κ = 19.84/13.89.
speed: 1500 rpm
temperature: 70 °C
lubrication: {grade: VG 68}
positions:
  A: {bearing: 6210, radial_load: 3 kN}
expect:
  designs.0.positions.A.lubricant: oil
  designs.0.positions.A.kappa: {near: 1.43, within: 1 %}
  designs.0.positions.A.contamination_factor: 0.5
