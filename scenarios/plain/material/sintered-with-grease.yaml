name: A lubricant is stated for a sintered bush
speed: 100 rpm
reliability: 99 %
life: 5000 h
lubrication: {method: grease}
positions:
  A:
    radial_load: 500 N
    bearing: {type: plain, d: 20, B: 20, material: sintered}
expect:
  designs.0.positions.A.lubricant: none
  designs.0.findings:
    some:
    - {code: lubricant_not_needed}
    - code: keys_not_used
      text: {contains: reliability}
    - {code: life_not_calculated}
  designs.0.checks:
    some:
    - {code: life_short, status: not_evaluated}
