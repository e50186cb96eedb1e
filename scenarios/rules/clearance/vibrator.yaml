name: Unbalance exciter on a spherical roller bearing
source: >-
  Recalled practice: series 223 with C4, in a P6 housing and in the maker's design for vibration. FAG scheme of ring
  loads: point load on the inner ring, so h6.
speed: 1000 rpm
life: 10000 h
load_direction: with_rotating_ring
positions:
  A: {bore: 80 mm, types: [spherical_roller], radial_load: 35 kN}
expect:
  designs.0.positions.A.size: "22316"
  designs.0.positions.A.clearance: C4
  designs.0.positions.A.shaft_fit: h6
  designs.0.positions.A.instructions: {some: [{topic: variant, rule: variant.vibration}]}
  designs.0.positions.A.housing_fit: P6
