name: Milling spindle, too fast for standard bearings
source: Loads of our own; the expectations are common practice, in our judgement
machine: spindle
speed: 15000 rpm
life: 8000 h
axial_load: 800 N
shaft: {span: 250 mm}
positions: {nose: {bore: 60 mm, radial_load: 1200 N}, tail: {bore: 50 mm, radial_load: 400 N}}
expect:
  status: no_design
  candidates.0.positions.nose.type: angular_contact_ball
  candidates.0.positions.nose.role: locating
  candidates.0.positions.nose.in_catalogue: false
  blockers: {some: [{code: not_in_catalogue}, {code: speed_over_limit}]}
