name: Guide roller that runs on a rail
source: >-
  SKF list of types: a track roller turns with its outer ring and has no housing. FAG shaft table, point load: h6. The
  ratings are assumed.
speed: 200 rpm
runs_on_track: true
positions:
  A:
    bearing: {type: track_roller, d: 20, D: 47, B: 24, C: 16 kN, C0: 25 kN}
    radial_load: 3 kN
expect:
  designs.0.positions.A.shaft_fit: h6
  designs: {none: [{positions.A.housing_seat.diameter_mm: 47}]}
  designs.0.positions.A.instructions: {some: [{topic: variant, rule: variant.track-roller}]}
