name: Turntable on a thrust ball bearing
source: >-
  FAG tables, thrust ball bearing at normal accuracy: j6 and E8. The bearing takes thrust one way only, so that is
  assumed.
speed: 100 rpm
axial_load: 8 kN
positions:
  A: {bearing: 51210}
expect:
  status: ok
  designs.0.positions.A.shaft_fit: j6
  designs.0.positions.A.housing_fit: E8
  assumptions: {some: [{key: axial_direction, value: one}]}
  designs.0.positions.A.instructions:
    some:
      - {topic: fixing, rule: fixing.thrust-washers}
      - {topic: fixing, rule: fixing.thrust-one-way}
