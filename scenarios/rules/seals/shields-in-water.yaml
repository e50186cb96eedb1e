name: Shielded bearing under washdown
source: >-
  FAG: shields do not touch, and so keep out neither water nor heavy dirt.
speed: 700 rpm
environment: wet
positions:
  A: {bearing: 6205-2Z, radial_load: 1 kN}
expect:
  designs.0.findings: {some: [{code: seal_too_weak, severity: warning}]}
