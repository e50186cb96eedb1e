# How the two positions share the job of holding the shaft, and what each role asks of a bearing.
rules:
  - id: arrangement.locating-and-free
    then: {favour: {arrangement: locating_non_locating, points: 2}}
    because: One bearing locates the shaft and the other follows its growth, so neither is strained.
    source: skf-selection
  - id: arrangement.adjusting-costs-care
    then: {favour: {arrangement: [adjusted_o, adjusted_x], points: -2}}
    because: Opposed bearings must be adjusted at assembly.
    source: judgement
  - id: arrangement.floating-has-play
    then: {favour: {arrangement: floating, points: -7}}
    because: A floating shaft has axial play.
    source: fag-adjacent-parts
  - id: arrangement.mirror-image
    then: {exclude: {arrangement: [adjusted_o, adjusted_x, floating], ends: different}}
    because: Adjusted and floating arrangements use two bearings of one type, facing each other.
    source: fag-adjacent-parts
  - id: arrangement.one-type
    when: {layout: shaft}
    then: {favour: {arrangement: locating_non_locating, ends: different, points: -2}}
    because: One type at both ends is simpler to stock and to house.
    source: judgement
  - id: arrangement.one-kind-of-housing
    when: {layout: shaft, housing: separate}
    then: {favour: {ends: different, points: -6}}
    because: Two housings of one kind have the same centre height and the same upkeep.
    source: judgement
  - id: arrangement.self-aligning-at-both-ends
    when: {layout: shaft}
    then: {favour: {aligning_ends: one, points: -6}}
    because: A self-aligning bearing gains nothing opposite a rigid one.
    source: judgement
  - id: arrangement.x-for-a-turning-shaft
    when: {inner_ring_fit: tight, outer_ring_load: point}
    then: {favour: {arrangement: adjusted_x, points: 2}}
    because: Face to face, the loose outer ring is the one that is adjusted, with a cover and shims.
    source: judgement
  - id: arrangement.o-for-a-hub
    when: {inner_ring_load: point}
    then: {favour: {arrangement: adjusted_o, points: 6}}
    because: Back to back, the loose inner ring is the one that is adjusted, with a nut.
    source: fag-adjacent-parts
  - id: arrangement.o-for-stiffness
    when: {stiffness: high}
    then:
      favour:
        - {arrangement: adjusted_o, points: 10}
        - {arrangement: adjusted_x, points: 3}
    because: Opposed bearings can be set without play, and back to back they resist tilting best.
    source: skf-selection
  - id: arrangement.o-for-overhang
    when: {overhung: true}
    then: {favour: {arrangement: adjusted_o, points: 3}}
    because: Back to back, the pressure centres lie far apart, which steadies an overhung load.
    source: skf-selection
  - id: arrangement.adjusting-needs-a-loose-ring
    when: {inner_ring_fit: tight, outer_ring_fit: tight}
    then: {exclude: {arrangement: [adjusted_o, adjusted_x]}}
    because: With both rings held fast there is none left to adjust.
    source: judgement
  - id: arrangement.separate-housings
    when: {housing: separate}
    then: {exclude: {arrangement: [adjusted_o, adjusted_x, floating]}}
    because: The distance between separate housings is too uncertain to hold the shaft from both ends.
    source: judgement
  - id: arrangement.growth-tightens-x
    when: {growth: {over: 0.04}}
    then: {favour: {arrangement: adjusted_x, points: -5}}
    because: Face to face, all of the shaft's growth comes out of the axial clearance.
    source: judgement
  - id: arrangement.growth-too-much-for-x
    when: {growth: {over: 0.08}}
    then: {exclude: {arrangement: adjusted_x}}
    because: The shaft grows by more than bearings set face to face can be given as clearance.
    source: judgement
  - id: arrangement.growth-too-much-for-o
    when: {growth: {over: 0.12}}
    then: {exclude: {arrangement: adjusted_o}}
    because: The shaft grows so much that bearings set back to back would run loose.
    source: judgement
  - id: arrangement.growth-too-much-for-floating
    when: {growth: {over: 0.3}}
    then: {exclude: {arrangement: floating}}
    because: The shaft would need more end play than is sensible.
    source: judgement
  - id: arrangement.span-unknown
    when: {layout: shaft, span: {known: false}}
    then: {favour: {arrangement: [adjusted_o, adjusted_x], points: -3}}
    because: Opposed bearings suit short shafts, and the span is not stated.
    source: judgement
  - id: arrangement.floating-not-accurate
    when: {accuracy: high}
    then: {exclude: {arrangement: floating}}
    because: An accurate shaft must not drift along its axis.
    source: judgement
  - id: arrangement.floating-not-under-reversing-thrust
    when: {thrust: {over: 0}, axial_direction: both}
    then: {exclude: {arrangement: floating}}
    because: A reversing thrust would knock a floating shaft from stop to stop.
    source: judgement
  - id: arrangement.floating-for-a-roller
    when: {rotating_ring: outer, thrust: {up_to: 0}, stiffness: {not: high}}
    then: {favour: {arrangement: floating, points: 10}}
    because: A roller or sheave without thrust needs no exact location, and floating is the cheapest to make.
    source: judgement
  - id: arrangement.spring-preload
    when: {mode: advise, layout: shaft, noise: quiet, outer_ring_load: point}
    then: {set: {spring_preload_factor: 7.5}}
    because: Springs of 5 to 10 N for each mm of bore keep the balls of deep groove bearings in contact, which quietens them.
    source: skf-2018

  - id: role.locating-holds-both-ways
    then: {exclude: {role: locating, types: {locates: none}}}
    because: A locating bearing must hold the shaft along its axis.
    source: skf-selection
  - id: role.locating-one-way.level-shaft
    when: {orientation: horizontal}
    then: {exclude: {role: locating, types: {locates: one}}}
    because: It holds the shaft one way only, and nothing would hold it the other way.
    source: skf-selection
  - id: role.locating-one-way.no-thrust
    when: {orientation: vertical, thrust: {up_to: 0}}
    then: {exclude: {role: locating, types: {locates: one}}}
    because: It holds the shaft one way only, and no thrust keeps the shaft against it.
    source: skf-selection
  - id: role.locating-takes-radial-load
    when: {layout: shaft}
    then: {exclude: {types: {radial: false}}}
    because: Each end of a shaft needs radial support, which a pure thrust bearing cannot give.
    source: skf-selection
  - id: role.free-end-is-a-radial-bearing
    then:
      exclude:
        - {role: non_locating, types: {rated: axial}}
        - {role: non_locating, types: {beside: {not: none}}}
        - {role: non_locating, types: {opposed: true}}
        - {role: non_locating, types: {type: [four_point_ball, crossed_roller]}}
        - {role: non_locating, types: {design: NUP}}
    because: A free end carries radial load only, and this bearing needs, or is built for, an axial load.
    source: skf-2018
  - id: role.free-end-must-slide-inside
    when: {inner_ring_fit: tight, outer_ring_fit: tight, needs_self_aligning: {not: true}}
    then: {exclude: {role: [non_locating, floating], types: {slides_inside: false}}}
    because: Both rings are held fast, so the shaft's growth must be taken up inside the bearing.
    source: fag-adjacent-parts
  - id: role.free-end-slides-best-inside
    when: {layout: shaft}
    then: {favour: {role: non_locating, types: {slides_inside: true, thrust: none}, points: 3}}
    because: Rollers on a ribless ring let the shaft grow without friction on a seat.
    source: skf-selection
  - id: role.free-end-is-one-bearing
    when: {layout: shaft}
    then: {favour: {role: non_locating, types: {count: {over: 1}}, points: -10}}
    because: A matched pair is wide and sticks easily on its seat, and its thrust capacity is wasted at a free end.
    source: judgement
  - id: role.adjusted-bearings-are-angular
    then:
      exclude:
        - {role: adjusted, types: {opposed: false}}
        - {role: adjusted, types: {count: {over: 1}}}
    because: Only single angular contact and tapered roller bearings are adjusted against each other.
    source: fag-adjacent-parts
  - id: role.floating-bearings
    then:
      exclude:
        - {role: floating, types: {type: {not: [deep_groove_ball, self_aligning_ball, spherical_roller, cylindrical_roller, plain]}}}
        - {role: floating, types: {design: [NU, N, NUP]}}
        - {role: floating, types: {count: {over: 1}}}
    because: A floating shaft rests on two single radial bearings that each stop it one way.
    source: fag-adjacent-parts
  - id: role.locate-at-the-working-end
    when: {accuracy: high, load_rank: heavier}
    then: {favour: {role: locating, points: 8}}
    because: An accurate shaft is located at its working end, taken to be the more loaded one, so that it grows away from the work.
    source: judgement
  - id: role.locate-at-the-lighter-end
    when: {thrust: {over: 0}, load_rank: lighter}
    then: {favour: {role: locating, points: 1}}
    because: The end with less radial load has more to spare for the thrust.
    source: judgement
