name: Heavy-series bearing on a light fan
source: >-
  By hand, C = 500 × 1740^(1/3) = 6 kN would do, a tenth of what a 6310 has. Makers: a ball bearing wants 0.01 C, 620
  N, against skidding.
speed: 1450 rpm
life: 20000 h
positions:
  A: {bearing: 6310, radial_load: 500 N}
expect:
  status: ok
  designs.0.findings:
    some:
      - {code: bearing_oversized, severity: warning}
      - {code: load_below_minimum, severity: warning}
