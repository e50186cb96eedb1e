name: Thrust that a flange takes
speed: 20 rpm
axial_load: 5 kN
lubrication: {method: grease}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 50, D: 60, B: 50, material: CuSn7Zn4Pb7}
expect:
  status: ok
  designs.0.positions.A.thrust_face_mm: 70
  designs.0.positions.A.instructions:
    some:
    - text: {contains: flange or washer}
