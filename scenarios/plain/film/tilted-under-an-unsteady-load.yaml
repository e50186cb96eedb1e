# About 40 µm of film over 100 mm allow 1.4′.
name: A tilted journal under a load that wanders
speed: 1500 rpm
misalignment: 3'
load_direction: indeterminate
lubrication: {method: oil, grade: VG 46}
positions:
  A:
    radial_load: 10 kN
    seal: felt
    bearing: {type: plain, d: 100, B: 100, bore_class: H7, shaft_class: d6, material: CuSn7Zn4Pb7, seat: rigid}
expect:
  designs.0.positions.A.regime: full_film
  designs.0.findings:
    some:
    - {code: misalignment_over_limit, severity: error}
    - {code: load_not_steady}
    - {code: seal_over_speed, severity: error}
