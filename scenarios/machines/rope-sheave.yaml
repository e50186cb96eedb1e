name: Rope sheave
source: Loads of our own; the expectations are common practice, in our judgement
machine: rope_sheave
speed: 40 rpm
shaft: {span: 90 mm}
positions: {A: {bore: 100 mm, radial_load: 70 kN}, B: {bore: 100 mm, radial_load: 70 kN}}
expect:
  designs.0.positions.A.type: {one_of: [tapered_roller, cylindrical_roller, full_complement_roller]}
  designs.0.positions.A.housing_fit: {one_of: [N7, P7]}
