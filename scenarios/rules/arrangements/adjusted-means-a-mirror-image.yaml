name: Adjusted shaft with a tapered roller bearing at one end
source: >-
  FAG: an adjusted arrangement has a second angular bearing set in mirror image.
speed: 700 rpm
life: 20000 h
arrangement: adjusted_o
positions:
  A: {bore: 40 mm, radial_load: 6 kN, types: [tapered_roller]}
  B: {bore: 40 mm, radial_load: 2 kN}
expect:
  designs.0.positions.B.type: tapered_roller
  designs: {none: [{positions.B.type: angular_contact_ball}]}
  rejections:
    some:
      - {type: deep_groove_ball, outcome: excluded, position: B}
      - {type: cylindrical_roller, outcome: excluded, position: B}
  designs.0.score_parts: {some: [{rule: arrangement.span-unknown, points: {max: 0}}]}
