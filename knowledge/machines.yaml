# Starting points, by `machine`. Each value is our judgement, fills only what the case leaves open, and is shown as an
# assumption. The names are facts of facts.yaml. A machine never selects a bearing.
electric_motor:
  title: electric motor
  defaults: {machine_class: daytime_part_load, rotating_ring: inner, temperature: 70, ring_temperature_difference: 10, environment: clean}
small_motor:
  title: small quiet motor
  defaults: {machine_class: daytime_part_load, rotating_ring: inner, noise: quiet, environment: clean}
fan:
  title: fan in plummer blocks
  defaults: {machine_class: continuous, rotating_ring: inner, housing: separate, environment: dusty, load_factor: 1.2}
pump:
  title: centrifugal pump
  defaults: {machine_class: continuous, rotating_ring: inner, temperature: 70, ring_temperature_difference: 10}
gearbox:
  title: gearbox shaft
  defaults: {machine_class: daytime_part_load, rotating_ring: inner, oil_in_machine: true, temperature: 70, load_factor: 1.2}
wheel:
  title: wheel on a fixed axle
  defaults: {machine_class: intermittent, rotating_ring: outer, environment: wet, shock: moderate, stiffness: high}
conveyor_idler:
  title: conveyor idler
  defaults: {machine_class: daytime_full_load, rotating_ring: outer, environment: dirty, temperature: 40}
conveyor_pulley:
  title: conveyor pulley
  defaults: {machine_class: continuous, rotating_ring: inner, housing: separate, environment: dirty, shock: moderate, temperature: 40}
rope_sheave:
  title: rope sheave or crane wheel
  defaults: {machine_class: intermittent_reliable, rotating_ring: outer, environment: dusty, shock: moderate, temperature: 40}
spindle:
  title: machine tool spindle
  defaults: {machine_class: daytime_full_load, rotating_ring: inner, accuracy: high, stiffness: high, temperature: 45}
vibrating_screen:
  title: vibrating screen
  defaults: {machine_class: intermittent_reliable, rotating_ring: inner, load_direction: with_rotating_ring, environment: dirty, load_factor: 1.2, temperature: 80}
crusher:
  title: crusher or mill
  defaults: {machine_class: daytime_full_load, rotating_ring: inner, shock: heavy, environment: dirty, housing: separate}
agitator:
  title: agitator or mixer
  defaults: {machine_class: continuous, rotating_ring: inner, orientation: vertical, shock: moderate, environment: wet}
farm_machine:
  title: farm machine
  defaults: {machine_class: household, rotating_ring: inner, housing: separate, environment: dirty, shock: moderate, temperature: 40}
