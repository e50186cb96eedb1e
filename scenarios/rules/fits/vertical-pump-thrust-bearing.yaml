name: Large vertical pump whose thrust bearing also guides the shaft
source: >-
  FAG tables, spherical roller thrust bearing under combined load: k6 over 200 mm with rotating load on the shaft
  washer, H7 with point load on the housing washer. Fa/Fr = 10 is above the least 2.0.
speed: 300 rpm
axial_load: 200 kN
shaft: {orientation: vertical}
positions:
  A: {bearing: 29344, radial_load: 20 kN}
expect:
  designs.0.positions.A.shaft_fit: k6
  designs.0.positions.A.housing_fit: H7
  designs.0.checks: {some: [{rule: direction.radial-share, status: passed}]}
