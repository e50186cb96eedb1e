name: A film on a slow shaft
speed: 30 rpm
lubrication: {method: oil}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.regime: full_film
  designs.0.findings:
    some:
    - {code: film_fragile}
