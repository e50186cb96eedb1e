name: Two-pole motor with a coupling
source: Loads of our own; the expectations are common practice, in our judgement
machine: electric_motor
speed: 2950 rpm
shaft: {span: 450 mm}
positions: {DE: {bore: 45 mm, radial_load: 700 N}, NDE: {bore: 45 mm, radial_load: 600 N}}
expect:
  designs.0.arrangement: locating_non_locating
  designs.0.positions.DE.type: deep_groove_ball
  designs.0.positions.NDE.type: deep_groove_ball
  designs.0.positions.DE.clearance: C3
  designs.0.positions.DE.lubricant: grease
