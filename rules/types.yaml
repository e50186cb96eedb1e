# Which bearing types suit a position. The points are our judgement,
# even where the direction of the advice has a source.
rules:
  - id: cost.simplest
    then: {favour: {types: {type: deep_groove_ball, count: 1, beside: none}, points: 2}}
    because: A deep groove ball bearing is the simplest, cheapest and most widely stocked, and takes thrust both ways.
    source: skf-selection
  - id: cost.type
    then:
      favour:
        - {types: {type: thrust_ball}, points: -4}
        - {types: {type: [cylindrical_roller, tapered_roller, angular_contact_ball]}, points: -11}
        - {types: {type: [self_aligning_ball, double_row_angular_contact_ball, double_direction_thrust_ball]}, points: -12}
        - {types: {type: cylindrical_roller_thrust}, points: -16}
        - {types: {type: needle_roller_thrust}, points: -28}
        - {types: {type: spherical_roller}, points: -18}
        - {types: {type: [insert_ball, spherical_roller_thrust]}, points: -20}
        - {types: {type: [double_row_deep_groove_ball, four_point_ball, toroidal_roller]}, points: -24}
        - {types: {type: full_complement_roller}, points: -26}
        - {types: {type: [needle_roller, barrel_roller, angular_contact_thrust_ball, tapered_roller_thrust]}, points: -30}
        - {types: {type: crossed_roller}, points: -36}
        - {types: {type: drawn_cup_needle_roller}, points: -48}
    because: The dearer a type is, and the more it asks of the parts around it, the lower it ranks.
    source: judgement
  - id: cost.second-bearing
    then:
      favour:
        - {types: {count: {over: 1}}, points: -9}
        - {types: {count: {over: 1}, type: deep_groove_ball}, points: -14}
        - {types: {beside: {not: none}}, points: -18}
        - {types: {beside_count: {over: 1}}, points: -9}
    because: A second bearing at one position costs money, width and assembly time.
    source: judgement
  - id: cost.variant
    then:
      favour:
        - {types: {variant: precision}, points: -26}
        - {types: {variant: sphered_seat}, points: -8}
        - {types: {design: [N, NJ]}, points: -1}
        - {types: {design: NUP}, points: -3}
        - {types: {pairing: [x, tandem]}, points: -1}
    because: This variant is less common than the standard one.
    source: judgement
  - id: size.smaller-is-better
    then: {weigh: {measure: volume, points: -5}}
    because: Capacity that nobody asked for costs money, room and friction.
    source: judgement
  - id: size.keep-to-the-shaft
    then: {weigh: {measure: bore, points: -25}}
    because: A proposed bore should be near the rest of the shaft.
    source: judgement
  - id: size.first-guess-at-the-shaft
    then: {set: {shaft_stress: 60}}
    because: A steel shaft with shoulders is seldom run above this nominal bending stress, so a proposed bore starts from it.
    source: judgement
  - id: size.common-series
    then:
      favour:
        - {series: ["618"], points: -18}
        - {series: ["619", "160"], points: -9}
        - {series: ["64", NU4, "514", "524"], points: -7}
        - {series: ["329", "239", "240", "241", "213", NCF29, NA69, UC3, "292"], points: -5}
        - {series: [NU10, "330", "331", "332", "22", "23", "230"], points: -3}
    because: Thin, very heavy and very wide series are dearer and less often in stock; thin rings also need truer seats.
    source: judgement
  - id: size.small-extra-light-rollers
    when: {stated_bore: {up_to: 60}}
    then: {favour: {series: NU10, points: -5}}
    because: In small bores the series NU 10 is dearer and rarer than NU 2.
    source: recalled
  - id: size.plummer-block-series
    when: {housing: separate}
    then: {favour: {types: {type: spherical_roller}, series: {not: ["222", "223", "213", "232"]}, points: -7}}
    because: Standard plummer blocks are made first of all for the diameter series 2 and 3.
    source: recalled
  - id: size.robust-under-vibration
    when: {load_direction: with_rotating_ring}
    then: {favour: {types: {type: spherical_roller}, series: {not: ["223"]}, points: -6}}
    because: Series 223 is the one that makers build with cages for vibration.
    source: recalled

  - id: load.heavy-wants-rollers
    when: {load_size: heavy}
    then: {favour: {types: {rolling: ball, rated: radial}, points: -25}}
    because: Rollers carry more than balls in the same space, and are usual for heavy loads.
    source: skf-selection
  - id: load.heavy-and-slow-wants-full-complement
    when: {load_size: heavy, speed_level: low}
    then: {favour: {types: {type: full_complement_roller}, points: 12}}
    because: Without a cage there is room for more rollers, and at this speed their rubbing does no harm.
    source: skf-selection
  - id: load.large-shaft-wants-rollers
    when: {stated_bore: {over: 120}}
    then: {favour: {types: {type: [cylindrical_roller, spherical_roller, tapered_roller]}, points: 5}}
    because: Cylindrical, spherical and tapered roller bearings are the usual ones on large shafts.
    source: skf-selection
  - id: load.shock-wants-rollers
    when: {shock: heavy}
    then: {favour: {types: {rolling: ball}, points: -14}}
    because: Line contact stands blows better than point contact.
    source: judgement
  - id: load.radial-needs-a-radial-bearing
    when: {position_load: {over: 0}}
    then: {exclude: {types: {radial: false}}}
    because: A pure thrust bearing carries no radial load.
    source: skf-selection
  - id: load.no-thrust-no-thrust-bearing
    when: {load_kind: radial}
    then:
      exclude:
        - {types: {rated: axial}}
        - {types: {beside: {not: none}}}
        - {types: {type: four_point_ball}}
        - {role: single, types: {opposed: true}}
    because: This bearing needs an axial load to run properly, and there is none.
    source: skf-2018
  - id: load.thrust-must-be-carried
    when: {thrust: {over: 0}}
    then: {exclude: {role: [single, floating], types: {thrust: none}}}
    because: Rollers on a ribless ring carry no axial load.
    source: skf-selection
  - id: load.thrust-both-ways
    when: {thrust: {over: 0}, axial_direction: both}
    then: {exclude: {role: [single, locating], types: {thrust: one}}}
    because: The thrust reverses, and this bearing takes it one way only.
    source: skf-selection
  - id: load.combined
    when: {load_kind: [combined, mostly_axial]}
    then: {favour: {role: [single, locating, adjusted], types: {type: [angular_contact_ball, double_row_angular_contact_ball, tapered_roller]}, points: 5}}
    because: A contact angle suits a bearing to combined load.
    source: skf-selection
  - id: load.little-thrust-capacity
    when: {load_kind: [combined, mostly_axial, axial]}
    then:
      favour:
        - {role: [single, locating, floating], types: {type: [self_aligning_ball, barrel_roller, full_complement_roller]}, points: -10}
        - {role: [single, locating, floating], types: {design: [NJ, NUP]}, points: -10}
    because: This bearing takes thrust only to a small extent.
    source: skf-selection
  - id: load.steady-thrust-on-ribs
    when: {load_kind: mostly_radial}
    then: {favour: {role: [single, locating, floating], types: {type: [cylindrical_roller, full_complement_roller], beside: none}, points: -5}}
    because: Thrust makes the roller ends slide on the ribs, which needs a good oil film and exact alignment.
    source: skf-selection
  - id: load.pair-without-thrust
    when: {load_kind: radial, moment: {known: false}, stiffness: {not: high}, accuracy: {not: high}}
    then: {favour: {role: [single, locating], types: {pairing: [o, x]}, points: -8}}
    because: Without thrust or a need for stiffness, a matched pair brings nothing that a radial bearing lacks.
    source: judgement
  - id: load.mostly-axial
    when: {load_kind: mostly_axial}
    then: {favour: {types: {type: [four_point_ball, spherical_roller_thrust, crossed_roller]}, points: 10}}
    because: Four-point, spherical roller thrust and crossed roller bearings suit a combined load that is mostly thrust.
    source: skf-selection
  - id: load.large-thrust-apart
    when: {load_kind: mostly_axial}
    then: {favour: {types: {beside: {not: none}}, points: 7}}
    because: A large thrust can go to a bearing of its own, beside the radial one.
    source: skf-selection
  - id: load.thrust-beyond-deep-groove
    when: {ball_thrust_capacity_used: {over: 0.7}}
    then: {favour: {role: [single, locating, floating], types: {type: [deep_groove_ball, double_row_deep_groove_ball, insert_ball], beside: none}, points: -20}}
    because: The thrust is more than a deep groove bearing of this bore is likely to carry.
    source: judgement
  - id: load.pure-thrust
    when: {load_kind: axial, layout: single}
    then:
      favour:
        - {types: {rated: axial}, points: 10}
        - {types: {type: four_point_ball}, points: 10}
    because: Thrust bearings and four-point bearings are made for a purely axial load.
    source: skf-selection
  - id: load.too-much-radial-for-thrust-types
    when: {thrust_to_radial: {below: 1.2}}
    then: {exclude: {types: {type: [four_point_ball, spherical_roller_thrust, angular_contact_thrust_ball]}}}
    because: This bearing runs properly only where the thrust clearly outweighs the radial load.
    source: roloff-matek
  - id: load.moment-needs-two-rows
    when: {moment: {over: 0}}
    then:
      exclude: {types: {moment_grade: {below: 2}}}
      favour: {per_grade: moment_grade, points: 12}
    because: A tilting moment needs two rows set well apart, best back to back, or crossed rollers.
    source: skf-selection

  - id: alignment.rigid-bearings
    when: {needs_self_aligning: true, misalignment: {over: 10}}
    then: {exclude: {types: {aligning: none}}}
    because: A rigid bearing cannot follow this misalignment.
    source: skf-selection
  - id: alignment.self-aligning-preferred
    when: {needs_self_aligning: true}
    then: {favour: {types: {aligning: none}, points: -40}}
    because: A rigid bearing would be strained by housings that are out of line.
    source: skf-selection
  - id: alignment.free-end-with-tight-rings
    when: {needs_self_aligning: true, inner_ring_fit: tight, outer_ring_fit: tight}
    then: {favour: {role: non_locating, types: {slides_inside: true, aligning: running, rolling: roller}, points: 14}}
    because: Only a toroidal roller bearing both aligns and slides with both rings held fast.
    source: skf-2018
  - id: alignment.shaft-bends
    when: {slope: {over: 5}}
    then: {exclude: {types: {aligning: static}}}
    because: A sphered seat takes up errors of mounting, but not a shaft that bends under load.
    source: skf-selection
  - id: housing.units-for-light-duty
    when: {housing: separate, accuracy: {not: high}, speed_level: {not: [high, very_high]}, load_direction: fixed, stated_bore: {not_over: 60}}
    then: {favour: {types: {type: insert_ball}, points: 17}}
    because: A ready-made unit slides on to a plain shaft and is the cheapest bearing in a housing of its own.
    source: judgement
  - id: housing.units-stay-on-a-turning-shaft
    when: {rotating_ring: outer}
    then: {exclude: {types: {type: insert_ball}}}
    because: A housing unit is made for a turning shaft in a standing housing.
    source: judgement
  - id: track.needs-a-track-roller
    when: {runs_on_track: true}
    then: {exclude: {types: {type: {not: track_roller}}}}
    because: An ordinary outer ring is too thin to roll on a track unsupported.
    source: skf-selection
  - id: track.none
    when: {runs_on_track: {not: true}}
    then: {exclude: {types: {type: track_roller}}}
    because: A track roller is for an outer ring that rolls on a rail or cam.
    source: skf-selection

  - id: speed.high
    when: {speed_level: [high, very_high]}
    then: {favour: {per_grade: speed_grade, points: 4}}
    because: Types with little friction run coolest at speed; thrust bearings are the slowest.
    source: skf-selection
  - id: speed.high-under-combined-load
    when: {speed_level: [high, very_high], load_kind: [combined, mostly_axial, axial]}
    then: {favour: {types: {type: [angular_contact_ball, angular_contact_thrust_ball]}, points: 6}}
    because: Angular contact ball bearings reach the highest speeds under thrust.
    source: skf-selection
  - id: speed.very-high
    when: {speed_level: very_high}
    then: {favour: {types: {variant: precision}, points: 44}}
    because: Very high speeds need bearings made more accurately than normal, with light cages.
    source: skf-selection
  - id: accuracy.high
    when: {accuracy: high}
    then:
      favour:
        - {per_grade: accuracy_grade, points: 5}
        - {types: {variant: precision}, points: 24}
        - {types: {type: [angular_contact_ball, cylindrical_roller, tapered_roller, crossed_roller, angular_contact_thrust_ball]}, points: 8}
    because: Angular contact, cylindrical, tapered and crossed roller bearings are the ones made in the finest classes.
    source: skf-selection
  - id: stiffness.high
    when: {stiffness: high}
    then:
      favour:
        - {per_grade: stiffness_grade, points: 7}
        - {types: {rolling: roller, aligning: none}, points: 4}
    because: Rollers deflect less than balls, and preloaded sets less than single bearings.
    source: skf-selection
  - id: stiffness.axial-play
    when: {stiffness: high, thrust: {over: 0}}
    then: {favour: {role: [locating, single], types: {type: [deep_groove_ball, self_aligning_ball], count: 1, beside: none}, points: -8}}
    because: A single ball bearing without a contact angle has axial play, and gives way under thrust.
    source: judgement
  - id: noise.quiet
    when: {noise: quiet}
    then: {favour: {per_grade: quiet_grade, points: 4}}
    because: Deep groove ball bearings run the quietest, and are made in grades for it.
    source: skf-selection
  - id: space.little-radial-room
    when: {radial_room: {below: 1.65}}
    then: {favour: {types: {low_section: true}, points: 24}}
    because: Needle and thin-section bearings fit where radial room is short.
    source: skf-selection
  - id: space.no-room-for-an-inner-ring
    when: {radial_room: {below: 1.45}}
    then: {favour: {types: {type: drawn_cup_needle_roller}, points: 11}}
    because: Where even a needle bearing's inner ring hardly fits, hardening the shaft for a drawn cup is worth its cost.
    source: skf-selection
  - id: space.little-axial-room
    when: {axial_room: {below: 0.3}}
    then:
      favour:
        - {types: {count: {over: 1}}, points: -10}
        - {types: {type: [deep_groove_ball, cylindrical_roller, thrust_ball, needle_roller_thrust, cylindrical_roller_thrust], count: 1, beside: none}, points: 5}
    because: Single deep groove and cylindrical bearings, and flat thrust bearings, have the narrowest series.
    source: skf-selection
  - id: mounting.often-apart
    when: {dismounting: frequent}
    then:
      favour:
        - {types: {separable: true}, points: 8}
        - {types: {type: [self_aligning_ball, spherical_roller, insert_ball], beside: none}, points: 5}
    because: Separable bearings, and those on a sleeve or with a locking collar, come off most easily.
    source: skf-selection
  - id: mounting.both-rings-tight
    when: {inner_ring_fit: tight, outer_ring_fit: tight}
    then: {favour: {types: {separable: true}, points: 2}}
    because: With both rings tight, a bearing whose rings go on one at a time is easier to mount.
    source: skf-selection
  - id: seals.integral-in-dirt
    when: {environment: [dusty, dirty, wet], stated_lubricant: {not: oil}}
    then: {favour: {types: {closable: true}, points: 2}}
    because: In dirt or wet it helps that this type is also made with seals, where heat, speed and lubricant allow them.
    source: skf-selection
  - id: stated.closed-bearing
    when: {stated_seal: [shields, contact_seals]}
    then: {exclude: {types: {closable: false, type: {not: track_roller}}}}
    because: This type is not commonly made with shields or seals, or then has other ratings.
    source: skf-selection
  - id: stated.shields-not-on-an-insert
    when: {stated_seal: shields}
    then: {exclude: {types: {type: insert_ball}}}
    because: Insert bearings come with contact seals, not shields.
    source: skf-selection
  - id: stated.tapered-bore
    when: {stated_mounting: [tapered_seat, adapter_sleeve, withdrawal_sleeve]}
    then: {exclude: {types: {type: {not: [self_aligning_ball, spherical_roller, barrel_roller, toroidal_roller]}}}}
    because: This type is not commonly made with a tapered bore.
    source: skf-selection
  - id: stated.raceway
    when: {stated_raceway: {known: true}}
    then: {exclude: {types: {type: {not: [cylindrical_roller, needle_roller, drawn_cup_needle_roller, cylindrical_roller_thrust, needle_roller_thrust]}}}}
    because: Only cylindrical and needle rollers run directly on a shaft or in a bore.
    source: fag-adjacent-parts
  - id: stated.raceway.on-the-shaft
    when: {stated_raceway: shaft}
    then: {exclude: {types: {design: [N, NJ, NUP]}}}
    because: Only a ribless ring can be left out, and this design has ribs on its inner ring.
    source: fag-adjacent-parts
  - id: stated.raceway.in-the-bore
    when: {stated_raceway: housing}
    then:
      exclude:
        - {types: {design: [NU, NJ, NUP]}}
        - {types: {type: drawn_cup_needle_roller}}
    because: Only a ribless ring can be left out, and this bearing's outer ring holds its rollers.
    source: fag-adjacent-parts
