# The scan has lost the width and the fit: 60 mm and H7/e7 are assumed. The figures come from a separate finite-
# difference solution with 17.5 W/(m²·K) on 17.5·B·d, and without the 2 µm that warmth takes from the clearance. At 70
# °C and the largest clearance VG 220 leaves 6.6 µm and VG 320 leaves 8.4 µm; 7.48 µm is needed.
name: Oil for a white metal motor bearing
source: Slovenian machine elements exercises, plain bearing problem 2; it has no printed answer
speed: 320 rpm
lubrication: {method: oil}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 60, B: 60, material: PbSn10, bore_class: H7, shaft_class: e7, max_temperature: 70 °C}
expect:
  status: ok
  designs.0.positions.A.viscosity_grade: 320
  designs.0.positions.A.oil_feed: bath
  designs.0.positions.A.regime: full_film
  designs.0.positions.A.pressure_MPa: {near: 2.778, within: 1 %}
  designs.0.positions.A.sommerfeld: {near: 1.712, within: 4 %}
  designs.0.positions.A.eccentricity: {near: 0.662, within: 0.015}
  designs.0.positions.A.min_film_um: {near: 15.19, within: 3 %}
  designs.0.positions.A.film_at_least_clearance_um: {near: 15.12, within: 4 %}
  designs.0.positions.A.film_at_largest_clearance_um: {near: 14.18, within: 4 %}
  designs.0.positions.A.friction_W: {near: 40.6, within: 2 %}
  designs.0.positions.A.temperature_C: {near: 56.8, within: 1}
  designs.0.positions.A.seal: labyrinth
  designs.0.positions.A.shaft_seat.roughness_Ra_um: 0.4
  designs.0.findings:
    some:
    - {code: limits_estimated, severity: note}
    - {code: figures_recalled, severity: note}
  designs.0.positions.A.instructions:
    some:
    - text: {contains: jacking oil}
    - text: {contains: axial groove}
    - text: {contains: 170 HB}
  designs.0.checks:
    some:
    - {code: film_too_thin, title: Thinnest oil film}
