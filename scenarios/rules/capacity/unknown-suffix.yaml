name: Designation with a maker's own suffix
source: >-
  Our judgement, rule data.unknown-suffix: a suffix is never guessed.
speed: 1450 rpm
positions:
  A: {bearing: 6210/VQ999, radial_load: 2 kN}
expect:
  designs.0.findings: {some: [{code: unknown_suffix, severity: warning}]}
