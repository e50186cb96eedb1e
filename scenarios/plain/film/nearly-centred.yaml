name: A fast, light rotor
speed: 4000 rpm
lubrication: {method: oil, viscosity: 6 mm2/s}
positions:
  A:
    radial_load: 3 kN
    bearing: {type: plain, d: 200, B: 200, material: white metal, bore_class: H8, shaft_class: c8}
expect:
  designs.0.findings:
    some:
    - {code: whirl_risk}
    - {code: film_turbulent}
    - code: outside_table
      text: {contains: eccentricity of 0.1}
