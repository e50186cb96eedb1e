name: Lip seal beside a bearing that is a degree out of line
source: Our judgement, rule seal.lip-out-of-line.
speed: 500 rpm
misalignment: 1 deg
lubrication: {method: oil}
positions:
  A: {bearing: 22212, radial_load: 9 kN, seal: lip}
expect:
  designs.0.findings: {some: [{code: seal_too_weak, severity: warning}]}
