name: Small fan in housing units
source: Loads of our own; the expectations are common practice, in our judgement
machine: fan
speed: 1450 rpm
shaft: {span: 500 mm}
positions: {A: {bore: 35 mm, radial_load: 900 N}, B: {bore: 35 mm, radial_load: 500 N}}
expect:
  designs.0.positions.A.type: insert_ball
  designs.0.positions.B.type: insert_ball
