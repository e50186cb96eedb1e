name: Seats machined to workshop tolerances
source: >-
  FAG: a bearing of normal precision needs at least grade 6 on the shaft and grade 7 in the housing.
speed: 960 rpm
positions:
  A: {bearing: 6208, role: locating, radial_load: 2 kN, shaft_fit: js9, housing_fit: H7}
  B: {bearing: 6208, role: non_locating, radial_load: 2 kN, shaft_fit: j6, housing_fit: H11}
expect:
  designs.0.findings:
    some:
      - {code: seat_too_coarse, severity: warning, position: A}
      - {code: seat_too_coarse, severity: warning, position: B}
