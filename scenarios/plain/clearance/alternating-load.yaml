name: A greased bush under alternating load takes the oil table
speed: 20 rpm
load_direction: indeterminate
lubrication: {method: grease}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 100, B: 70}
expect:
  designs.0.positions.A.shaft_class: e7
  designs.0.findings:
    some:
    - code: clearance_lean
      text: {contains: smaller}
