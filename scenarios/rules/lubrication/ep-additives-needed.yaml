name: Slow mixer on a thin oil
source: >-
  ISO 281 by hand: ν1 = 45000 × 20^−0.83/√70 = 448 mm²/s, so κ = 0.07, below the 0.1 at which the life factor ends.
  Below 0.4, EP additives are needed.
speed: 20 rpm
lubrication: {method: oil, viscosity: 30 mm2/s}
positions:
  A: {bearing: 22210, radial_load: 20 kN}
expect:
  designs.0.positions.A.kappa: {near: 0.067, within: 2 %}
  designs.0.findings:
    some:
      - {code: ep_additives_needed, severity: warning}
      - {code: viscosity_beyond_life_formula, severity: warning}
