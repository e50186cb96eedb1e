format: 1
name: Gear shaft
source: Sample of format 1
project: Samples
author: Drawing office
notes: Most keys of a shaft.
machine: gearbox
machine_class: continuous
speed: 1450 r/min
life: 20 000 h
reliability: 95 %
static_safety: 2
load_factor: 1,2
axial_load: 0,5kN
axial_load_min: 100 N
axial_direction: one
axial_towards: A
duty:
  - {share: 75 %, load_factor: 0.5}
  - {share: 25 %, speed: 12 Hz, axial_load: 1 kN, axial_load_min: 0}
shaft:
  span: 0.3 m
  orientation: horizontal
  diameter: 55 mm
  inner_diameter: 10 mm
  temperature_difference: 15 K
  loads:
    - {name: gear, at: 100 mm, drive: helical_gear, power: 11 kW, pitch_diameter: 120 mm, drive_factor: 1.2,
       pressure_angle: 20 deg, helix_angle: 12°, tangential: trailing}
    - {at: -80, radial: 100 lbf, angle: 90, axial: -200 N, offset: 50 mm, mass: 12 kg}
rotating_ring: inner
load_direction: fixed
runs_on_track: false
misalignment: 1'
temperature: 158 °F
ambient_temperature: 25
ring_temperature_difference: 5 K
stiffness: normal
accuracy: normal
noise: normal
shock: none
environment: clean
housing: one_piece
housing_material: cast_iron
dismounting: rare
lubrication: {method: oil, grade: VG 68, viscosity_index: 100, contamination_factor: 0.5, ep_additives: false}
arrangement: locating_non_locating
method: iso281_2007
life_basis: basic
positions:
  A: {role: locating, bearing: 6310, count: 1, shaft_fit: k5, housing_fit: H7, clearance: C3, seal: lip,
      seal_material: FKM, mounting: cylindrical_seat}
  B: {role: non_locating, bore: 50, max_outside: 110 mm, max_width: 1.5 in, types: [cylindrical_roller]}
