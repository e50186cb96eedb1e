format: 1
name: Swinging lever on a bush
oscillation: {amplitude: 30 deg, frequency: 20 cycles/min}
lubrication: {method: grease}
positions:
  A: {radial_load: 10 kN, bearing: {type: plain, d: 35, B: 35, shaft_class: d8, bore_grade: 8, relative_clearance: 3 ‰}}
