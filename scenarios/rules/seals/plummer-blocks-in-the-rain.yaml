name: Outdoor shaft in two plummer blocks
source: >-
  FAG: a V-ring stands slight misalignment, and lamellar rings keep splashes off it. By hand, the shaft grows 12e-6 ×
  1500 × (60 − 20) = 0.72 mm against the cold frame.
speed: 500 rpm
environment: wet
housing: separate
shaft: {span: 1.5 m}
positions:
  A: {bearing: 22212, role: locating, radial_load: 12 kN}
  B: {bearing: 22212, role: non_locating, radial_load: 12 kN}
expect:
  designs.0.positions.A.seal: v_ring
  designs.0.positions.A.outer_seal: lamellar_rings
  designs.0.positions.B.travel_mm: {near: 0.72, within: 1 %}
  designs.0.positions.A.instructions:
    some:
      - {topic: seal, rule: sealing.v-ring}
      - {topic: housing, rule: housing.plummer-block}
      - {topic: seat, rule: seat.sleeve-alternative}
