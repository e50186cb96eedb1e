name: 110 kW motor with a belt drive
source: Loads of our own; the expectations are common practice, in our judgement
machine: electric_motor
speed: 1480 rpm
life: 40000 h
shaft:
  span: 750 mm
  loads:
    - {at: -160 mm, drive: v_belt, power: 110 kW, pitch_diameter: 355 mm}
    - {at: 375 mm, mass: 220 kg}
positions: {DE: {bore: 90 mm}, NDE: {bore: 80 mm}}
expect:
  designs.0.positions.DE.type: cylindrical_roller
  designs.0.positions.DE.role: non_locating
  designs.0.positions.NDE.type: deep_groove_ball
  designs.0.positions.NDE.clearance: C3
