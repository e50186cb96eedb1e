# The problem gives So = 0.93 but no clearance, oil or housing. 1.5 ‰ is assumed, with the viscosity that then gives
# this So. A separate finite-difference solution, with 17.5 W/(m²·K) on 17.5·B·d, settles at 58.8 °C: just within the
# 60 °C. With the same viscosity at the tight limit of H7/f6 (20 µm) it gives 78.1 °C.
name: Oil temperature of a tin bronze bush
source: Slovenian machine elements exercises, plain bearing problem 3; it has no printed answer
speed: 630 rpm
ambient_temperature: 24 °C
lubrication: {method: oil, viscosity: 88.4 mm2/s}
positions:
  A:
    radial_load: 1300 N
    bearing: {type: plain, d: 25, B: 25, material: CuSn14, relative_clearance: 1.5 ‰, oil_feed: bath, max_temperature: 60
        °C}
expect:
  status: ok
  designs.0.positions.A.sommerfeld: {near: 0.93, within: 1 %}
  designs.0.positions.A.eccentricity: {near: 0.512, within: 0.01}
  designs.0.positions.A.min_film_um: {near: 9.14, within: 2 %}
  designs.0.positions.A.friction_W: {near: 6.66, within: 2 %}
  designs.0.positions.A.temperature_C: {near: 58.8, within: 0.5}
  designs.0.positions.A.bore_class: H7
  designs.0.positions.A.shaft_class: f6
  designs.0.findings:
    some:
    - code: oil_too_hot
      severity: warning
      text: {contains: 78.1 °C}
    - {code: limits_estimated, severity: note}
