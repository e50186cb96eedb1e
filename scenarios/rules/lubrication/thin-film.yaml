name: Dusty gearbox whose oil is too thin
source: >-
  ISO 281 by hand: κ = 7/13.89 = 0.50. With eC = 0.3, aISO is 0.56, so the modified life falls short although L10h =
  17 800 h does not.
speed: 1500 rpm
life: 16000 h
environment: dusty
lubrication: {method: oil, viscosity: 7 mm2/s}
positions:
  A: {bearing: 6210, radial_load: 3 kN}
expect:
  status: fail
  designs.0.positions.A.kappa: {near: 0.504, within: 1 %}
  designs.0.positions.A.contamination_factor: 0.3
  designs.0.checks:
    some:
      - {rule: capacity.basic-life, status: passed}
      - {rule: capacity.modified-life, status: failed}
  designs.0.findings: {some: [{code: viscosity_low, severity: note}]}
