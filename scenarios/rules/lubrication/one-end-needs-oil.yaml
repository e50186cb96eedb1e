name: Chipper shaft whose heavier end is too much for grease
source: >-
  SKF: at C/P = 6 a series 222 bearing takes grease to about n·dm = 160 000, and A runs at 255 000. That B shares the
  oil is our judgement.
speed: 3000 rpm
positions:
  A: {bearing: 22212/C3, role: non_locating, radial_load: 25 kN}
  B: {bearing: 6212/C3, role: locating, radial_load: 3 kN}
expect:
  designs.0.positions.A.lubricant: oil
  designs.0.positions.B.lubricant: oil
