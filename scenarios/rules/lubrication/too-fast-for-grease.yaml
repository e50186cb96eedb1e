name: Thrust ball bearing above its grease speed
source: >-
  Typical ratings of 51210: 2400 r/min with grease, 3600 with oil. n·dm = 179 000 is within SKF's 200 000.
speed: 2800 rpm
axial_load: 3 kN
positions:
  A: {bearing: 51210}
expect:
  designs.0.positions.A.lubricant: oil
  designs.0.positions.A.instructions: {some: [{topic: preload, rule: preload.thrust-bearing-at-speed}]}
