name: Fan bearing on ordinary grease
source: >-
  SKF: grease unless something calls for oil; 0.005 × 90 × 20 = 9 g a refill. ISO 281: ν1 = 4500/√(2900 × 70) = 10
  mm²/s, which VG 22 would give; VG 100 as the thinnest stocked base oil is our judgement. FAG: a gap seal is enough
  in clean air.
speed: 2900 rpm
positions:
  A: {bearing: 6210, radial_load: 2 kN}
expect:
  designs.0.positions.A.lubricant: grease
  designs.0.positions.A.base_oil: mineral
  designs.0.positions.A.nu1_mm2_s: {near: 9.99, within: 1 %}
  designs.0.positions.A.viscosity_grade: 100
  designs.0.positions.A.grease_refill_g: {near: 9, within: 1 %}
  designs.0.positions.A.seal: gap
  designs.0.positions.A.instructions: {some: [{topic: lubrication, rule: greasing.access}]}
