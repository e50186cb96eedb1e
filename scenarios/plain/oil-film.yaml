name: Full oil film in a 100 mm journal
source: Calculated from the Reynolds solution, at a density of 900 kg/m³
speed: 1500 rpm
lubrication: {method: oil, viscosity: 22.2 mm2/s}
positions:
  A: {radial_load: 10 kN, bearing: {type: plain, d: 100, B: 100, relative_clearance: 1.5 ‰}}
expect:
  designs.0.positions.A.sommerfeld: {near: 0.716, within: 6 %}
  designs.0.positions.A.min_film_um: {near: 41.9, within: 6 %}
