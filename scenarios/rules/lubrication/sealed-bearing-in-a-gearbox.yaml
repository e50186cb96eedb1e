name: Gearbox bearing sealed against wear debris
source: >-
  FAG: a bearing with sealing washers comes filled with grease, whatever the machine holds. Of the usual types only
  ball bearings are made so.
machine: gearbox
speed: 700 rpm
life: 8000 h
positions:
  A: {bore: 30 mm, radial_load: 1.5 kN, seal: contact_seals}
expect:
  designs.0.positions.A.type: deep_groove_ball
  designs.0.positions.A.lubricant: grease
  rejections: {some: [{type: cylindrical_roller, outcome: excluded}]}
