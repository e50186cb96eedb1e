name: Slow, heavily loaded crane sheave
source: >-
  SKF: without a cage a bearing carries more. By hand, C = 65 × 24^0.3 = 169 kN is needed.
speed: 20 rpm
life: 20000 h
rotating_ring: outer
positions:
  A: {bore: 100 mm, radial_load: 65 kN}
expect:
  designs.0.positions.A.type: full_complement_roller
