# The seal, and a second one outside it for hard conditions.
rules:
  - id: closure.possible
    when:
      closable: true
      lubricant: grease
      series: {not: ["160", "64"]}
      bore: {up_to: 100}
      temperature: {up_to: 100}
      part: all_loads
      grease_life_reserve: {not_below: 1}
    then: {set: {may_be_closed: true}}
    because: This size is made closed, and its grease should last as long as the bearing must.
    source: judgement
  - id: closure.possible-in-a-hub
    when:
      closable: true
      lubricant: grease
      series: {not: ["160", "64"]}
      bore: {up_to: 100}
      temperature: {up_to: 100}
      part: all_loads
      rotating_ring: outer
      grease_life_reserve: {at_least: 0.5}
    then: {set: {may_be_closed: true}}
    because: A turning hub is hard to regrease, so a closed bearing is preferred while its grease lasts half the life.
    source: judgement
  - id: closure.open
    then: {set: {closure: open}}
    because: An open bearing can be relubricated, and is sealed by the housing.
    source: fag-adjacent-parts
  - id: closure.as-stated
    then: {set: {closure: {from: stated_closure}}}
    priority: 3
    because: The bearing is used as it is stated.
    source: judgement
  - id: closure.shields
    when: {may_be_closed: true, environment: [clean, dusty], shielded_speed_used: {up_to: 1}}
    then: {set: {closure: shields}}
    priority: 1
    because: Shields keep the grease in without friction, and take no room.
    source: fag-adjacent-parts
  - id: closure.contact-seals
    when: {may_be_closed: true, environment: [dusty, dirty, wet], sealed_speed_used: {up_to: 1}}
    then: {set: {closure: contact_seals}}
    priority: 2
    because: Sealing washers in the bearing keep out dust, dirt and damp, and the speed allows them.
    source: fag-adjacent-parts
  - id: closure.insert
    when: {type: insert_ball}
    then: {set: {closure: contact_seals}}
    priority: 4
    because: Insert bearings are always sealed.
    source: skf-selection
  - id: seal.in-the-bearing
    then: {set: {seal: {from: closure, map: {shields: shields, contact_seals: contact_seals}}}}
    priority: 9
    because: The bearing brings its own seals.
    source: fag-adjacent-parts
  - id: seal.shared
    when: {part: thrust}
    then: {set: {seal: none}}
    priority: 8
    because: The thrust bearing shares the housing and seal of the radial one.
    source: judgement

  - id: seal.grease.clean
    when: {lubricant: grease, environment: clean}
    then: {set: {seal: gap}}
    because: In clean, dry surroundings a narrow gap is enough, and neither wears nor warms.
    source: fag-adjacent-parts
  - id: seal.grease.vertical
    when: {lubricant: grease, environment: clean, orientation: vertical}
    then: {set: {seal: baffle_plate}}
    priority: 1
    because: A baffle plate holds the grease up at the bearing, and the collar of grease at its gap keeps dirt out.
    source: fag-adjacent-parts
  - id: seal.grease.dust
    when: {lubricant: grease, environment: dusty}
    then: {set: {seal: lamellar_rings}}
    because: Lamellar rings keep grease in and dust out in little room, at any speed and temperature.
    source: fag-adjacent-parts
  - id: seal.grease.dust.felt
    when: {lubricant: grease, environment: dusty, seal_speed: {up_to: 4}, temperature: {up_to: 100}}
    then: {set: {seal: felt}}
    priority: 1
    because: Felt is simple and particularly good against dust, and the rubbing speed allows it.
    source: fag-adjacent-parts
  - id: seal.grease.dust.no-room
    when: {lubricant: grease, environment: dusty, max_width: {known: true}, aligning: none, rated: radial, slides_inside: false, seal_speed: {up_to: 5}}
    then: {set: {seal: spring_washer}}
    priority: 2
    because: A sprung washer clamped against one ring seals grease well and adds almost no width.
    source: fag-adjacent-parts
  - id: seal.grease.misaligned
    when: {lubricant: grease, environment: [dusty, wet], needs_self_aligning: true, seal_speed: {up_to: 12}, temperature: {up_to: 200}}
    then: {set: {seal: v_ring}}
    priority: 3
    because: A V-ring seals against a face, so run-out and slight misalignment do not open it.
    source: fag-adjacent-parts
  - id: seal.grease.dirt
    when: {lubricant: grease, environment: [dirty, wet]}
    then: {set: {seal: labyrinth}}
    because: A grease-filled labyrinth seals far better than a gap, and dirt cannot wear it out.
    source: fag-adjacent-parts
  - id: seal.grease.water
    when: {lubricant: grease, environment: wet, seal_speed: {up_to: 12}, temperature: {up_to: 200}}
    then: {set: {seal: lip}}
    priority: 1
    because: Only a rubbing lip keeps water out at standstill too.
    source: judgement
  - id: seal.oil.lip
    when: {lubricant: oil, seal_speed: {up_to: 12}, temperature: {up_to: 200}, needs_self_aligning: {not: true}}
    then: {set: {seal: lip}}
    priority: 2
    because: A spring-loaded lip is the usual seal for oil, up to 12 m/s.
    source: fag-adjacent-parts
  - id: seal.oil.thrower
    when: {lubricant: oil, orientation: horizontal, environment: clean}
    then: {set: {seal: splash_ring}}
    priority: 1
    because: On a level shaft a thrower ring keeps the oil in without rubbing, whatever the speed or alignment.
    source: fag-adjacent-parts
  - id: seal.oil.labyrinth
    when: {lubricant: oil}
    then: {set: {seal: labyrinth}}
    because: A labyrinth with a drain seals both ways without rubbing, whatever the speed or alignment.
    source: fag-adjacent-parts

  - id: outer-seal.v-ring
    when: {seal: lip, environment: [dirty, wet], seal_speed: {up_to: 12}}
    then: {set: {outer_seal: v_ring}}
    because: A V-ring outside keeps dirt and spray off the lip seal.
    source: fag-adjacent-parts
  - id: outer-seal.flinger
    when: {seal: [labyrinth, gap, splash_ring], environment: [dirty, wet]}
    then: {set: {outer_seal: flinger}}
    because: A flinger throws dirt and water off before they reach the gap.
    source: fag-adjacent-parts
  - id: outer-seal.labyrinth
    when: {seal: contact_seals, environment: dirty, type: {not: insert_ball}}
    then: {set: {outer_seal: labyrinth}}
    because: A grease-filled labyrinth outside keeps coarse dirt off the bearing's own seals.
    source: judgement
  - id: outer-seal.splash
    when: {seal: [contact_seals, v_ring], environment: wet, type: {not: insert_ball}}
    then: {set: {outer_seal: lamellar_rings}}
    because: Lamellar rings serve as a first seal against splashing water.
    source: fag-adjacent-parts
  - id: seal-rubber.nitrile
    when: {seal: [lip, v_ring, contact_seals]}
    then: {set: {seal_material: NBR}}
    because: Nitrile rubber is the standard, to 100 °C.
    source: makers
  - id: seal-rubber.hot
    when: {seal: [lip, v_ring], temperature: {over: 100}, stated_seal: {known: false}}
    then: {set: {seal_material: FKM}}
    priority: 1
    because: Above 100 °C a seal needs fluoro rubber.
    source: makers
