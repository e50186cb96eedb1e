# 40 kN at 25 MPa needs a square bush of 40 mm.
name: Pin of open size
oscillation: {amplitude: 45, frequency: 2}
positions:
  A:
    radial_load: 40 kN
    types: [plain]
expect:
  designs.0.positions.A.d_mm: 40
