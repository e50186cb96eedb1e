name: Rolling mill pinion located by a NUP bearing
source: >-
  SKF list of types: an NJ with an angle ring does the job of a NUP, and designs with more rows carry more. P/C =
  0.18.
speed: 200 rpm
positions:
  A: {bearing: NUP 220 E/C3, role: locating, radial_load: 45 kN}
expect:
  designs.0.positions.A.instructions:
    some:
      - {topic: variant, rule: variant.angle-ring}
      - {topic: variant, rule: variant.multi-row}
