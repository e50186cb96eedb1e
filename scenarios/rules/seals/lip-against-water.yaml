name: Fast pump shaft under spray
source: >-
  A lip seal against water is our judgement. FAG: a V-ring protects it, and needs a shoulder above 8 m/s; here it runs
  at 9.3 m/s.
speed: 2950 rpm
environment: wet
positions:
  A: {bearing: 6312/C3, radial_load: 4 kN}
expect:
  designs.0.positions.A.seal: lip
  designs.0.positions.A.outer_seal: v_ring
  designs.0.positions.A.instructions:
    some:
      - {topic: seal, rule: sealing.lip-outwards}
      - {topic: seal, rule: sealing.outer-v-ring}
