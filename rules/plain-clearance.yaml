# The running clearance of a bush, and its fit in the housing.
rules:
  - id: bush.table.oil
    then: {set: {clearance_table: oil, least_relative: 0.3, largest_relative: 5}}
    because: In oil the clearance grows with the speed and falls with the pressure, between 0.3 and 5 ‰.
    source: johnson-metall
  - id: bush.table.grease
    when: {bush_lubricant: grease}
    then: {set: {clearance_table: grease, least_relative: 1, largest_relative: 10}}
    priority: 1
    because: Grease is thicker than oil and runs warmer, so a turning bush needs more clearance, 1 to 10 ‰.
    source: johnson-metall
  - id: bush.table.grease-in-a-link
    when: {bush_lubricant: grease, motion: [swinging, at_rest]}
    then: {set: {clearance_table: oil, least_relative: 0.3, largest_relative: 5}}
    priority: 2
    because: A greased link or hinge can have the same clearance as a bush in oil.
    source: johnson-metall
  - id: bush.table.grease-under-alternating-load
    when: {bush_lubricant: grease, alternating_load: true}
    then: {set: {clearance_table: oil, least_relative: 0.3, largest_relative: 5}}
    priority: 3
    because: Where the load changes direction, a greased bush is given the clearance of one in oil.
    source: johnson-metall
  - id: bush.table.solid-lubricant
    when: {material_kind: solid_lubricant, bush_lubricant: none}
    then: {set: {clearance_table: grease, least_relative: 0.8, largest_relative: 10}}
    priority: 4
    because: A dry film needs a wide clearance as grease does; bushes with solid lubricant run with 0.8 to 10 ‰.
    source: johnson-metall
  - id: bush.classes.sintered
    when: {material_kind: sintered}
    then: {set: {makers_bore: F7, makers_shaft: h8}}
    because: Makers of oil-filled bushes prescribe F7 for the bore and h8 for the shaft.
    source: johnson-metall
  - id: bush.classes.wrapped
    when: {material_kind: [wrapped, plastic_lined]}
    then: {set: {makers_bore: H9, makers_shaft: f7}}
    because: A wrapped bush takes its bore from the housing and its own wall, about H9, and usually runs on an f7 shaft.
    source: recalled
  - id: bush.range.plastic-lined
    when: {material_kind: plastic_lined}
    then: {set: {least_relative: 1, largest_relative: 10}}
    priority: 4
    because: Plastic-lined bushes run with 1 to 10 ‰.
    source: johnson-metall
  - id: bush.grades
    then: {set: {economical_bore_grade: 7, economical_shaft_grade: 7, finest_shaft_grade: 6}}
    because: Grade 6, or else 7, balances accuracy against cost.
    source: johnson-metall
  - id: bush.centring
    then: {set: {centring_slack: 0.1}}
    because: A fit whose mean lies within a tenth of the wanted clearance is as good as the wish is certain.
    source: judgement

  - id: bush.warming
    then: {set: {warming_that_counts: 20}}
    because: Above 20 K of warming, what the clearance loses must be added to the mounted clearance.
    source: johnson-metall
  - id: bush.housing.grows
    then:
      assume: {housing_growth: free}
      set: {housing_wall_ratio: 0.25}
    because: A hub or pedestal warms and grows with its bush; a massive frame would not.
    source: judgement
  - id: bush.housing.bore
    then: {set: {bush_housing_fit: H7}}
    because: H7 is the usual housing bore for a bush.
    source: johnson-metall
  - id: bush.housing.press-fit
    when: {material_kind: {not: [wrapped, plastic_lined]}}
    then: {set: {outside_class: p6}}
    because: A bush is usually p6 outside, and is pressed in.
    source: johnson-metall
  - id: bush.housing.bore-shrinks
    when: {material_kind: [cast_bronze, solid_lubricant], housing: {not: split}}
    then: {set: {bored_before_pressing: true}}
    because: A turned bush is bored before it is pressed in, and its bore then shrinks.
    source: johnson-metall
  - id: bush.journal.ground
    then: {set: {journal_roughness: 0.8}}
    because: A journal that rubs on bronze should be ground.
    source: judgement
  - id: bush.journal.fine
    when: {bush_lubricant: [oil, none]}
    then: {set: {journal_roughness: 0.4}}
    priority: 1
    because: An oil film or a dry lining is only micrometres thick, so the journal must be finely ground.
    source: judgement

  - id: bush.seat.rigid
    then: {set: {seat: rigid}}
    because: A bush is simplest pressed straight into its housing.
    source: judgement
  - id: bush.seat.out-of-line
    when: {needs_self_aligning: true}
    then: {set: {seat: self_aligning}}
    priority: 1
    because: The housings are too far out of line for a rigid bush.
    source: judgement
  - id: bush.seat.edges
    when: {edges_touch: true}
    then: {set: {seat: self_aligning}}
    priority: 2
    because: The shaft tilts by more than the clearance allows, so the bush must follow it.
    source: judgement

  # Where a cell of the table has two classes, the sum of these picks one; a tie takes the looser.
  - id: bush.lean.material
    when: {material_hardness: soft}
    then: {set: {lean_by_material: -1}}
    because: A soft material, such as lead bronze or white metal, takes a smaller clearance.
    source: johnson-metall
  - id: bush.lean.hard-material
    when: {material_hardness: hard}
    then: {set: {lean_by_material: 1}}
    because: A hard material, such as tin or aluminium bronze, takes a larger clearance.
    source: johnson-metall
  - id: bush.lean.short
    when: {width_ratio: {below: 0.8}}
    then: {set: {lean_by_width: -1}}
    because: A bush shorter than 0.8 of its bore takes a smaller clearance.
    source: johnson-metall
  - id: bush.lean.long
    when: {width_ratio: {over: 0.8}}
    then: {set: {lean_by_width: 1}}
    because: A bush longer than 0.8 of its bore takes a larger clearance.
    source: johnson-metall
  - id: bush.lean.self-aligning
    when: {seat: self_aligning}
    then: {set: {lean_by_seat: -1}}
    because: A bush in a self-aligning seat takes a smaller clearance.
    source: johnson-metall
  - id: bush.lean.rigid
    when: {seat: rigid}
    then: {set: {lean_by_seat: 1}}
    because: A bush in a rigid seat takes a larger clearance.
    source: johnson-metall
  - id: bush.lean.one-direction
    then: {set: {lean_by_load: 1}}
    because: A load in one direction takes a larger clearance.
    source: johnson-metall
  - id: bush.lean.alternating
    when: {alternating_load: true}
    then: {set: {lean_by_load: -1}}
    priority: 1
    because: An alternating load takes a smaller clearance.
    source: johnson-metall
