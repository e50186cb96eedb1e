# What each bearing type is and can do. Rules select types by these properties.
#
# thrust: the directions of axial load it carries. opposed: a radial load induces thrust, so it needs a counterpart.
# aligning: `static` takes up mounting errors, `running` shaft deflection too. rated: the direction of C and C0.
# grades, from 4 (excellent) to 0 (unsuitable), in this order: radial, axial, combined, moment, speed, accuracy,
#   stiffness, quiet. They follow SKF (2018) and, for combined load and noise, Autodesk. Where `graded_by` is
#   `judgement` no published row exists; `recalled` rows hold cells that were not confirmed.
# factors: the scheme of load-factors.yaml. clearance: the table of radial clearance groups.
# `paired` and `designs` change the properties for an O or X pair and for a rib design.
common:
  rolling: ball
  rated: radial
  radial: true
  thrust: both
  opposed: false
  slides_inside: false
  aligning: none
  separable: false
  closable: false
  low_section: false
  takes_spring: false  # can be preloaded against its like by a spring
  graded_by: skf-2018
  clearance: null

types:
  deep_groove_ball:
    name: deep groove ball bearing
    closable: true
    takes_spring: true
    grades: [2, 2, 2, 1, 4, 4, 2, 4]
    factors: deep_groove
    clearance: deep_groove
    paired: {closable: false, takes_spring: false, grades: [2, 2, 2, 2, 3, 4, 2, 3], graded_by: judgement, clearance: null}
  double_row_deep_groove_ball:
    name: double row deep groove ball bearing
    grades: [2, 2, 2, 2, 2, 3, 2, 2]
    graded_by: recalled
    factors: deep_groove
    clearance: deep_groove
  self_aligning_ball:
    name: self-aligning ball bearing
    aligning: running
    grades: [2, 1, 1, 0, 3, 3, 2, 3]
    graded_by: recalled
    factors: self_aligning
    clearance: self_aligning
  angular_contact_ball:
    name: angular contact ball bearing
    thrust: one
    opposed: true
    grades: [2, 3, 3, 0, 3, 4, 3, 3]
    factors: angular
    paired: {thrust: both, opposed: false, grades: [3, 3, 3, 3, 3, 4, 3, 2]}
  double_row_angular_contact_ball:
    name: double row angular contact ball bearing
    closable: true
    grades: [3, 3, 3, 3, 3, 3, 3, 2]
    graded_by: recalled
    factors: angular
  four_point_ball:
    name: four-point contact ball bearing
    separable: true
    grades: [2, 3, 2, 0, 4, 3, 3, 2]
    factors: angular
  insert_ball:
    name: insert ball bearing in a housing unit
    aligning: static
    closable: true
    grades: [2, 2, 2, 0, 2, 1, 2, 2]
    graded_by: judgement
    factors: deep_groove
  cylindrical_roller:
    name: cylindrical roller bearing
    rolling: roller
    thrust: none
    slides_inside: true
    separable: true
    grades: [3, 0, 0, 0, 4, 4, 3, 3]
    factors: radial
    clearance: cylindrical
    designs:
      NJ: {thrust: one, grades: [3, 2, 2, 0, 4, 3, 3, 2], factors: ribs}
      NUP: {thrust: both, slides_inside: false, grades: [3, 2, 2, 0, 4, 3, 3, 2], factors: ribs}
  full_complement_roller:
    name: full complement cylindrical roller bearing
    rolling: roller
    thrust: one
    slides_inside: true
    grades: [4, 2, 1, 0, 2, 2, 4, 1]
    factors: ribs
    clearance: cylindrical
  needle_roller:
    name: needle roller bearing
    rolling: roller
    thrust: none
    slides_inside: true
    separable: true
    low_section: true
    grades: [3, 0, 0, 0, 3, 2, 3, 2]
    factors: radial
    clearance: cylindrical
  drawn_cup_needle_roller:
    name: drawn cup needle roller bearing
    rolling: roller
    thrust: none
    slides_inside: true
    separable: true
    low_section: true
    grades: [3, 0, 0, 0, 3, 2, 3, 2]
    factors: radial
  spherical_roller:
    name: spherical roller bearing
    rolling: roller
    aligning: running
    grades: [4, 2, 4, 0, 3, 4, 3, 2]
    factors: spherical
    clearance: spherical
  barrel_roller:
    name: barrel roller bearing
    rolling: roller
    aligning: running
    grades: [3, 1, 1, 0, 2, 2, 3, 1]
    graded_by: judgement
    factors: barrel
  tapered_roller:
    name: tapered roller bearing
    rolling: roller
    thrust: one
    opposed: true
    separable: true
    grades: [4, 3, 4, 0, 3, 4, 3, 2]
    factors: tapered
    paired: {thrust: both, opposed: false, grades: [4, 3, 4, 3, 2, 3, 4, 2], factors: spherical}
  toroidal_roller:
    name: toroidal roller bearing
    rolling: roller
    thrust: none
    slides_inside: true
    aligning: running
    grades: [4, 0, 0, 1, 3, 4, 3, 2]
    graded_by: recalled
    factors: radial
  crossed_roller:
    name: crossed roller bearing
    rolling: roller
    low_section: true
    grades: [3, 3, 3, 4, 1, 4, 4, 1]
    graded_by: judgement
    factors: crossed
  thrust_ball:
    name: thrust ball bearing
    <<: &thrust {rated: axial, radial: false, thrust: one, separable: true, factors: axial}
    grades: [0, 2, 0, 0, 1, 3, 2, 1]
  double_direction_thrust_ball:
    name: double direction thrust ball bearing
    <<: *thrust
    thrust: both
    grades: [0, 2, 0, 0, 1, 3, 2, 1]
  angular_contact_thrust_ball:
    name: angular contact thrust ball bearing
    <<: *thrust
    radial: true
    grades: [1, 3, 2, 0, 3, 4, 3, 2]
    graded_by: judgement
    factors: angular_thrust
    paired: {thrust: both, factors: angular_thrust_pair}
  cylindrical_roller_thrust:
    name: cylindrical roller thrust bearing
    <<: *thrust
    rolling: roller
    grades: [0, 3, 0, 0, 1, 2, 4, 1]
  needle_roller_thrust:
    name: needle roller thrust bearing
    <<: *thrust
    rolling: roller
    low_section: true
    grades: [0, 3, 0, 0, 1, 2, 4, 1]
    graded_by: recalled
  spherical_roller_thrust:
    name: spherical roller thrust bearing
    <<: *thrust
    rolling: roller
    radial: true
    aligning: running
    grades: [2, 4, 2, 0, 2, 2, 4, 1]
    graded_by: recalled
    factors: spherical_thrust
  tapered_roller_thrust:
    name: tapered roller thrust bearing
    <<: *thrust
    rolling: roller
    grades: [0, 4, 0, 0, 1, 2, 4, 1]
    graded_by: judgement
  track_roller:
    name: track roller
    rolling: roller
    thrust: none
    grades: [3, 0, 0, 0, 2, 2, 3, 2]
    graded_by: judgement
    factors: radial
  plain:
    name: plain bearing
    rolling: sliding  # thrust goes to a flange or washer
    aligning: running  # in a spherical seat
    slides_inside: true
    separable: true
    low_section: true
    grades: [3, 0, 0, 0, 1, 2, 3, 4]
    graded_by: judgement
    factors: radial

variants:
  precision: {prefix: "super-precision ", closable: false, contact_angle: 25}
  sphered_seat: {suffix: " with a sphered seating washer", aligning: static, series: ["512", "513", "514", "522", "523", "524"]}

# The bearings and sets that are tried at a position, beyond a single bearing of each type. `beside` is a second
# bearing that takes the thrust alone.
options:
  - {type: deep_groove_ball, count: 2, pairing: o}
  - {type: angular_contact_ball, count: 2, pairing: o}
  - {type: angular_contact_ball, count: 2, pairing: x}
  - {type: angular_contact_ball, count: 2, pairing: tandem}
  - {type: angular_contact_ball, count: 2, pairing: o, variant: precision}
  - {type: angular_contact_thrust_ball, count: 2, pairing: o}
  - {type: cylindrical_roller, design: N}
  - {type: cylindrical_roller, design: NJ}
  - {type: cylindrical_roller, design: NUP}
  - {type: cylindrical_roller, design: N, variant: precision}
  - {type: tapered_roller, count: 2, pairing: o}
  - {type: tapered_roller, count: 2, pairing: x}
  - {type: thrust_ball, variant: sphered_seat}
  - {type: double_direction_thrust_ball, variant: sphered_seat}
  - {type: cylindrical_roller_thrust, count: 2}
  - {type: spherical_roller_thrust, count: 2}
  - {type: cylindrical_roller, beside: {type: four_point_ball}}
  - {type: cylindrical_roller, beside: {type: deep_groove_ball}}
  - {type: cylindrical_roller, beside: {type: double_direction_thrust_ball}}
  - {type: cylindrical_roller, beside: {type: cylindrical_roller_thrust, count: 2}}
  - {type: deep_groove_ball, beside: {type: thrust_ball}}
  - {type: deep_groove_ball, beside: {type: cylindrical_roller_thrust}}
  - {type: needle_roller, beside: {type: needle_roller_thrust, count: 2}}
  - {type: spherical_roller, beside: {type: spherical_roller_thrust}}
  - {type: spherical_roller, beside: {type: spherical_roller_thrust, count: 2}}
