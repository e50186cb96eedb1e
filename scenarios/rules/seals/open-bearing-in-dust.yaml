name: Open bearing in a sawmill, with no seal at all
source: >-
  FAG: fine abrasive particles wear a bearing until its clearance or noise ends it.
speed: 1450 rpm
environment: dusty
positions:
  A: {bearing: 6208, radial_load: 2 kN, seal: none}
expect:
  designs.0.findings: {some: [{code: seal_too_weak, severity: warning}]}
