name: An inch shaft, for which the metric catalogue has nothing
source: 1 in is 25.4 mm; the standard bores beside it are 25 and 28 mm
speed: 300 rpm
positions:
  A: {bore: 1 in, radial_load: 100 lbf}
expect:
  designs.0.findings: {some: [{code: bore_not_in_catalogue, severity: warning}]}
