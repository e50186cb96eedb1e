name: Fast shaft of open size under blows
speed: 1450 rpm
shock: heavy
positions:
  A: {radial_load: 2 kN, role: non_locating}
expect:
  rejections:
    some:
    - type: plain
      outcome: excluded
      text: {contains: Above 500 r/min}
