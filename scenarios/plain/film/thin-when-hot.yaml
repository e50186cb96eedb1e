# A separate solution gives 6.6 µm at 70 °C and the largest clearance; 7.48 µm is needed.
name: A film that holds only while the oil is cool
speed: 320 rpm
lubrication: {method: oil, grade: VG 220}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 60, B: 60, bore_class: H7, shaft_class: e7, max_temperature: 70 °C, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.regime: full_film
  designs.0.findings:
    some:
    - code: film_too_thin
      severity: warning
      text: {contains: permitted temperature}
