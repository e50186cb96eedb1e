name: Gear shaft whose bores are not yet chosen
source: >-
  By hand, the gear bends the shaft with 8000 × 0.3/4 = 600 N·m, and 60 MPa asks for about 47 mm. That stress, and
  keeping the bores near it, are our judgement; the life alone would allow 20 mm.
speed: 100 rpm
life: 10000 h
shaft:
  span: 300 mm
  loads: [{at: 150 mm, radial: 8 kN}]
positions: {A: {}, B: {}}
expect:
  designs.0.positions.A.d_mm: {min: 40, max: 60}
  designs.0.positions.B.d_mm: {min: 40, max: 60}
  designs.0.findings: {some: [{code: bore_proposed, severity: note}]}
