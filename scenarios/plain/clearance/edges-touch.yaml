# 50 µm over 50 mm allow 3.4′.
name: A tilted shaft gets a self-aligning seat
speed: 20 rpm
misalignment: 8'
lubrication: {method: oil}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7}
expect:
  status: ok
  designs.0.positions.A.seat: self_aligning
