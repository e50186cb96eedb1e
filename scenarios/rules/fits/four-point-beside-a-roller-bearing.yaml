name: Screw compressor rotor with its thrust on a four-point bearing
source: >-
  SKF, combined load: a radial bearing takes the thrust alone only with radial play in the housing. It needs no seal
  of its own.
speed: 3000 rpm
axial_load: 4 kN
lubrication: {method: oil}
positions:
  A: {bearing: NU 210 E, thrust_bearing: QJ 210, radial_load: 6 kN}
expect:
  status: ok
  designs.0.positions.A.axial_load_N: 0
  designs.0.positions.A.thrust_bearing.radial_load_N: 0
  designs.0.positions.A.thrust_bearing.housing_fit: relieved
  designs.0.positions.A.thrust_bearing.seal: none
  designs.0.positions.A.thrust_bearing.instructions: {some: [{topic: fixing, rule: fixing.relieved}]}
