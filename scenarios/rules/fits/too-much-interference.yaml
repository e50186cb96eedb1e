name: Bearing pressed on to a gear's r6 seat
source: >-
  NTN: at most a thousandth of the bore. By hand, r6 at 40 mm gives 62 − (62 − 34)/3 = 53 µm.
speed: 500 rpm
positions:
  A: {bearing: NU 208 E/C4, radial_load: 8 kN, shaft_fit: r6, housing_fit: H7}
expect:
  designs.0.positions.A.shaft_seat.interference_probable_um: {near: 52.7, within: 0.5}
  designs.0.findings: {some: [{code: interference_high, severity: warning}]}
