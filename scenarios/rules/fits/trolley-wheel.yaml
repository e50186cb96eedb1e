name: Trolley wheel on a rough floor
source: >-
  FAG housing table, rotating load with shock: M7, although P/C is only 1.3 × 1500/40800 = 0.05. The makers' factor
  for light shock is 1.2 to 1.5.
speed: 150 rpm
rotating_ring: outer
shock: moderate
positions:
  A: {bearing: 6308/C3, radial_load: 1.5 kN}
expect:
  designs.0.positions.A.housing_fit: M7
  designs.0.positions.A.P_N: {near: 1950, within: 1}
  assumptions: {some: [{key: load_factor, value: 1.3}]}
