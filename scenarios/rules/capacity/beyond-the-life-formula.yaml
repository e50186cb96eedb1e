name: Rarely used winch loaded past the life formula and past C0
source: >-
  ISO 281 holds to half of C, 17.6 kN. ISO 76 by hand: s0 = 23.2/25 = 0.93, where 1 is needed.
speed: 20 rpm
positions:
  A: {bearing: 6210/C3, radial_load: 25 kN}
expect:
  status: fail
  designs.0.positions.A.s0: {near: 0.928, within: 0.5 %}
  designs.0.findings:
    some:
      - {code: load_beyond_life_formula, severity: warning}
      - {code: static_safety_low, severity: error}
