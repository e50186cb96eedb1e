name: Shields are asked for, so no housing unit
source: Insert bearings are made with contact seals
speed: 900 rpm
housing: separate
positions:
  A: {bore: 25 mm, radial_load: 500 N, seal: 2Z}
expect:
  designs.0.positions.A.seal: shields
  rejections: {some: [{type: insert_ball, outcome: excluded}]}
