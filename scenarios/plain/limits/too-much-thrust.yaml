name: Thrust that no flange takes
speed: 60 rpm
axial_load: 200 kN
lubrication: {method: grease}
positions:
  A:
    radial_load: 10 kN
    bearing: {type: plain, d: 50, B: 50, material: CuSn7Zn4Pb7}
expect:
  designs.0.positions.A.thrust_face_mm: 100
  designs.0.findings:
    some:
    - code: axial_load_over_limit
      severity: error
      text: {contains: Pressure on the thrust face}
    - code: axial_load_over_limit
      severity: error
      text: {contains: times speed}
