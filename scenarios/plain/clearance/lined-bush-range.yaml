name: A large lined bush is tight for its kind
oscillation: {amplitude: 45, frequency: 2}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 200, B: 100, material: PTFE}
expect:
  designs.0.findings:
    some:
    - code: clearance_unusual
      severity: warning
      text: {contains: 1 ‰}
