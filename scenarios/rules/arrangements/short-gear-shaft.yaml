name: Short gear shaft on tapered roller bearings
source: >-
  Our judgement: with a turning shaft the loose outer ring is adjusted, face to face.
speed: 700 rpm
life: 20000 h
axial_load: 4 kN
shaft: {span: 200 mm}
positions:
  A: {bore: 40 mm, radial_load: 6 kN, types: [tapered_roller]}
  B: {bore: 40 mm, radial_load: 6 kN, types: [tapered_roller]}
expect:
  designs.0.arrangement: adjusted_x
  designs.0.score_parts: {some: [{rule: arrangement.adjusting-costs-care, points: {max: 0}}]}
