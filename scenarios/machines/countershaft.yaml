name: Countershaft with a belt, and no bores yet
source: Loads of our own; the expectations are common practice, in our judgement
speed: 960 rpm
shaft: {span: 600 mm, loads: [{at: -100 mm, drive: v_belt, power: 7.5 kW, pitch_diameter: 200 mm}, {at: 300 mm, mass: 40 kg}]}
positions: {A: {}, B: {}}
expect:
  designs.0.positions.A.type: deep_groove_ball
  designs.0.positions.A.d_mm: {min: 30, max: 40}
  designs.0.positions.B.d_mm: {min: 30, max: 40}
  designs.0.findings: {some: [{code: bore_proposed}]}
