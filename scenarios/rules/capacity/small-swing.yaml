name: Valve lever that swings 5° each way
source: >-
  SKF: below 10° the life formula does not hold, and static safety decides, s0 = 23.2/20 = 1.16.
oscillation: {amplitude: 5 deg, frequency: 300}
life: 20000 h
positions:
  A: {bearing: 6210/C3, radial_load: 20 kN}
expect:
  status: ok
  designs.0.findings:
    some:
      - {code: swing_too_small, severity: warning}
    none:
      - {code: life_short}
