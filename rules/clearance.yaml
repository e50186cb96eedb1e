# The clearance group: the smallest that the fits and the warmer inner ring do not use up.
rules:
  - id: clearance.normal
    when: {left_in_CN: {at_least: 0}}
    then: {set: {clearance: CN}}
    because: Normal clearance outlasts the fits and the temperature difference.
    source: fag-adjacent-parts
  - id: clearance.small
    when: {accuracy: high, left_in_C2: {at_least: 0}}
    then: {set: {clearance: C2}}
    priority: 1
    because: Less clearance guides the shaft more exactly, and even C2 is not used up.
    source: judgement
  - id: clearance.c3
    when: {left_in_CN: {below: 0}, left_in_C3: {at_least: 0}}
    then: {set: {clearance: C3}}
    because: The fits and the temperature difference would use up normal clearance.
    source: fag-adjacent-parts
  - id: clearance.c4
    when: {left_in_CN: {below: 0}, left_in_C3: {below: 0}, left_in_C4: {at_least: 0}}
    then: {set: {clearance: C4}}
    because: The fits and the temperature difference would use up C3.
    source: fag-adjacent-parts
  - id: clearance.c5
    when: {left_in_CN: {below: 0}, left_in_C3: {below: 0}, left_in_C4: {below: 0}, left_in_C5: {known: true}}
    then: {set: {clearance: C5}}
    because: The fits and the temperature difference would use up C4.
    source: fag-adjacent-parts
  - id: clearance.largest-made
    when: {left_in_CN: {below: 0}, left_in_C3: {below: 0}, left_in_C4: {known: false}}
    then: {set: {clearance: C3}}
    because: C3 is the largest group in this size.
    source: iso5753
  - id: clearance.vibration
    when: {type: spherical_roller, load_direction: with_rotating_ring, left_in_C4: {at_least: 0}}
    then: {set: {clearance: C4}}
    priority: 2
    because: Bearings for vibrating machines run hot and are made with C4 as standard.
    source: recalled
  - id: clearance.axial-groups.normal
    when: {type: [double_row_angular_contact_ball, four_point_ball]}
    then: {set: {clearance: CN}}
    priority: 2
    because: Normal axial clearance suits the usual fits.
    source: judgement
  - id: clearance.axial-groups.warm
    when: {type: [double_row_angular_contact_ball, four_point_ball], ring_temperature_difference: {at_least: 10}}
    then: {set: {clearance: C3}}
    priority: 3
    because: An inner ring this much warmer is likely to use up normal axial clearance.
    source: judgement
  - id: clearance.axial-groups.tight
    when: {type: [double_row_angular_contact_ball, four_point_ball], shaft_grip: tight, housing_grip: tight}
    then: {set: {clearance: C3}}
    priority: 3
    because: Two tight fits are likely to use up normal axial clearance.
    source: judgement
