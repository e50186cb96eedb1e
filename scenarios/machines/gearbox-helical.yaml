name: Intermediate shaft of a helical gearbox
source: Loads of our own; the expectations are common practice, in our judgement
machine: gearbox
speed: 480 rpm
shaft:
  span: 220 mm
  loads:
    - {at: 60 mm, drive: helical_gear, power: 30 kW, pitch_diameter: 240 mm, helix_angle: 12 deg}
    - {at: 150 mm, drive: helical_gear, power: 30 kW, pitch_diameter: 85 mm, helix_angle: -10 deg, angle: 180 deg}
positions: {A: {bore: 45 mm}, B: {bore: 45 mm}}
expect:
  status: ok
  designs.0.positions.B.type: {one_of: [cylindrical_roller, tapered_roller]}
  designs.0.positions.A.lubricant: oil
  designs.0.positions.B.lubricant: oil
  designs.0:5: {some: [{positions.A.type: tapered_roller, positions.B.type: tapered_roller}]}
