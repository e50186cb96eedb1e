# Is the shaft held properly, and do fits, clearance, lubricant and seals suit the bearing?
rules:
  - id: location.free-end
    when: {arrangement: locating_non_locating}
    then:
      check:
        code: no_free_end
        title: One end is free
        require: {locating_ends: {up_to: 1}}
        fault: Both bearings locate the shaft, so its growth will load them against each other.
        remedy: Let one bearing slide on a seat, or use a NU or N bearing there.
    because: A shaft grows as it warms.
    source: skf-selection
  - id: location.some-end
    when: {arrangement: locating_non_locating}
    then:
      check:
        code: shaft_not_located
        title: One end locates
        require: {locating_ends: {at_least: 1}}
        fault: Neither bearing locates the shaft, so it can wander along its axis.
        remedy: Fix both rings of a bearing that takes thrust both ways.
    because: Every shaft needs axial location, with or without thrust.
    source: skf-selection
  - id: location.thrust-goes-nowhere
    when: {arrangement: locating_non_locating, locating_ends: {up_to: 0}, thrust: {over: 0}}
    then:
      report:
        code: axial_load_not_carried
        severity: error
        text: No bearing takes the thrust of {thrust}.
        remedy: Make one bearing the locating one.
    because: A non-locating bearing slides under thrust.
    source: skf-selection
  - id: location.stops-both-ways
    when: {arrangement: [adjusted_o, adjusted_x, floating]}
    then:
      check:
        code: shaft_not_located
        title: Each end stops the shaft one way
        require: {opposed_ends: {at_least: 2}}
        fault: A bearing here takes no thrust, so nothing stops the shaft in one direction.
        remedy: Use bearings that take thrust at both ends.
    because: In an adjusted or floating arrangement each bearing holds the shaft in one direction.
    source: fag-adjacent-parts
  - id: location.growth-against-x
    when: {arrangement: adjusted_x, growth: {over: 0.08}}
    then:
      report:
        code: growth_not_taken_up
        severity: warning
        text: The shaft grows by {growth}, all of which comes out of the bearings' axial clearance.
        remedy: Set that much more end play when cold, or use a locating and a non-locating bearing.
    because: Bearings set face to face tighten as the shaft warms.
    source: judgement
  - id: location.growth-against-o
    when: {arrangement: adjusted_o, growth: {over: 0.12}}
    then:
      report:
        code: growth_not_taken_up
        severity: warning
        text: The shaft grows by {growth}, which adds to the bearings' end play when warm.
        remedy: Hold one ring with a spring, or use a locating and a non-locating bearing.
    because: Bearings set far apart and back to back run loose as the shaft warms.
    source: judgement
  - id: location.floating-under-reversing-thrust
    when: {arrangement: floating, thrust: {over: 0}, axial_direction: both}
    then:
      report:
        code: shaft_knocks
        severity: warning
        text: The thrust reverses, and will knock the floating shaft from stop to stop.
        remedy: Locate the shaft at one end, or adjust the bearings against each other.
    because: A floating shaft has axial play.
    source: judgement
  - id: location.bearings-overlap
    when: {gap_between: {below: 0}}
    then:
      report:
        code: span_too_short
        severity: error
        text: The two bearings are wider than the span allows.
        remedy: Set them further apart, or take narrower bearings.
    because: The span runs between the middles of the bearings.
    source: mechanics
  - id: location.pressure-centres-cross
    when: {support_distance: {up_to: 0}}
    then:
      report:
        code: span_too_short
        severity: error
        text: Face to face, the pressure centres meet or cross, so the bearings cannot keep the shaft from tilting.
        remedy: Set them back to back, or further apart.
    because: Opposed bearings support the shaft at their pressure centres.
    source: mechanics
  - id: location.odd-bore
    when: {odd_bore: {known: true}}
    then:
      report:
        code: bore_not_in_catalogue
        severity: warning
        text: No rolling bearing in the catalogue has a bore of {odd_bore}, so only bushes were compared there.
        remedy: Try a bore of {nearest_bore}, or add a catalogue with this size.
    because: The built-in catalogue holds standard metric sizes only.
    source: typical-ratings
  - id: location.bore-proposed
    when: {bore_proposed: true}
    then:
      report:
        code: bore_proposed
        severity: note
        text: The bore is only a proposal; the shaft's strength and stiffness are not checked.
        remedy: State the bore once the shaft is sized.
    because: Sizing the shaft is outside this program.
    source: judgement

  - id: stiffness.not-calculated
    when: {stiffness: high, mode: check}
    then:
      report:
        code: stiffness_not_evaluated
        severity: note
        text: High stiffness is asked for, but deflection is not calculated.
        remedy: Ask the maker for the bearings' stiffness; rollers and preload raise it.
    because: Stiffness depends on inner geometry and preload, which the ratings do not tell.
    source: skf-selection

  - id: role.locating-bearing
    when: {role: locating, part: [all_loads, radial_load]}
    then:
      check:
        code: shaft_not_located
        title: Can locate the shaft
        require: {locates: [one, both]}
        fault: This bearing is to locate the shaft, but it slides apart along its axis.
        remedy: Locate with a bearing that takes thrust both ways.
    because: A locating bearing must hold the shaft along its axis.
    source: skf-selection
  - id: role.one-way.no-thrust
    when: {role: locating, locates: one, opposed: false, thrust: {up_to: 0}}
    then:
      report:
        code: shaft_not_located
        severity: error
        text: This bearing holds the shaft one way only, and no thrust keeps the shaft against it.
        remedy: Add an angle ring or use a NUP, or let the other bearing stop the shaft (a floating arrangement).
    because: A locating bearing must hold the shaft both ways.
    source: skf-selection
  - id: role.one-way.thrust
    when: {role: locating, locates: one, thrust: {over: 0}, axial_direction: one}
    then:
      report:
        code: located_one_way
        severity: warning
        points: -6
        text: Only the thrust keeps the shaft against this bearing.
        remedy: Make sure that it never lifts or reverses, at start and in transport too, or add a stop.
    because: A one-way bearing gives no location the other way.
    source: skf-selection
  - id: role.unopposed
    when: {opposed: true, role: [locating, non_locating, single, floating]}
    then:
      check:
        code: bearing_unopposed
        title: Held together by thrust
        require: {thrust_over_induced: {at_least: 1}}
        fault: The radial load pushes this bearing apart along its axis, and too little thrust opposes that.
        remedy: Set a second bearing against it, as a pair or at the other end.
    because: A single angular contact or tapered roller bearing needs an axial load of at least its own induced force.
    source: skf-selection
  - id: role.needs-a-counterpart
    when: {opposed: true, role: single}
    then:
      report:
        code: needs_opposing_bearing
        severity: note
        text: This bearing holds the shaft one way only; a second one must face it.
        remedy: State both positions to have the induced thrust included.
    because: Single angular contact and tapered roller bearings work in opposed pairs.
    source: skf-selection

  - id: role.ribs-left-out
    when: {raceway: shaft, design: [N, NJ, NUP]}
    then:
      report:
        code: ribs_left_out
        severity: warning
        text: Without its inner ring this bearing has lost the ribs on it; the rating takes it that the shaft provides them.
        remedy: Machine and harden shoulders on the shaft, or use an NU without its inner ring (RNU).
    because: Ribs guide the rollers and carry the thrust.
    source: fag-adjacent-parts
  - id: role.outer-ribs-left-out
    when: {raceway: housing, design: [NU, NJ, NUP]}
    then:
      report:
        code: ribs_left_out
        severity: warning
        text: Without its outer ring this bearing has lost the ribs that guide its rollers; the rating takes it that the bore provides them.
        remedy: Use an N without its outer ring (RN), and give any thrust to another bearing.
    because: Only a ribless ring can simply be left out.
    source: fag-adjacent-parts

  - id: slide.nowhere
    when: {role: [non_locating, floating], shaft_grip: {known: true}}
    then: {set: {slides: nowhere}}
    because: Neither ring is loose, and the bearing does not slide inside.
    source: fag-adjacent-parts
  - id: slide.on-shaft
    when: {role: [non_locating, floating], shaft_grip: loose}
    then: {set: {slides: on_shaft}}
    priority: 2
    because: The inner ring is loose on the shaft.
    source: fag-adjacent-parts
  - id: slide.in-housing
    when: {role: [non_locating, floating], housing_grip: [loose, transition]}
    then: {set: {slides: in_housing}}
    priority: 1
    because: The outer ring can move in the housing.
    source: fag-adjacent-parts
  - id: slide.inside
    when: {role: [non_locating, floating], slides_inside: true}
    then: {set: {slides: inside}}
    priority: 3
    because: The rollers move along a ribless raceway.
    source: skf-selection
  - id: slide.free-end
    when: {role: [non_locating, floating], slides_inside: false, slides: {known: true}}
    then:
      check:
        code: no_free_end
        title: The free end can slide
        require: {slides: {not: nowhere}}
        rests_on: [shaft_fit, housing_fit]
        fault: Both rings are held fast ({shaft_fit}, {housing_fit}), so this free end cannot slide.
        remedy: Loosen the ring that has point load, or use a NU or N bearing.
    because: A bearing that does not come apart needs one loose ring to follow the shaft's growth.
    source: skf-selection
  - id: slide.travel
    when: {role: non_locating, layout: shaft, travel_limit: {known: true}}
    then:
      check:
        code: travel_over_limit
        title: Travel inside the bearing
        value: growth
        at_most: travel_limit
        remedy: Take a wider bearing or one that slides on its seat, or offset the rings when cold.
    because: The rollers must stay on the raceway when the shaft has grown.
    source: maker-statistics
  - id: slide.travel-near-limit
    when: {role: non_locating, travel_used: {over: 1}}
    then:
      report:
        code: travel_near_limit
        severity: warning
        points: -3
        text: The shaft grows by {growth}; some makes allow only {travel_caution} inside the bearing.
        remedy: Confirm the permitted displacement with the maker.
    because: The travel differs much between makes.
    source: maker-statistics

  - id: alignment.limit
    then:
      check:
        code: misalignment_over_limit
        title: Misalignment
        value: misalignment
        at_most: misalignment_limit
        valid_if: {mounting_misalignment: {known: true}}
        remedy: Align the seats better, stiffen the shaft, or use self-aligning bearings.
    because: A tilted ring loads the edges of the raceways.
    source: makers
  - id: alignment.near-limit
    when: {misalignment_used: {over: 1}}
    then:
      report:
        code: misalignment_near_limit
        severity: warning
        points: -4
        text: The misalignment of {misalignment} is above the {misalignment_caution} that every maker permits.
        remedy: Expect more noise and a shorter life, or confirm it with the maker.
    because: Makers' limits differ with clearance and load.
    source: makers
  - id: alignment.sphered-seat
    when: {variant: sphered_seat}
    then:
      report:
        code: sphered_seat_data
        severity: warning
        points: -4
        text: The ratings are those of the flat bearing; the height with the seating washer and its tilt are not catalogued.
        remedy: Take both from the maker.
    because: The catalogue holds flat thrust bearings only.
    source: typical-ratings
  - id: alignment.rigid-in-separate-housings
    when: {housing: separate, aligning: none, mounting_misalignment: {known: false}}
    then:
      report:
        code: alignment_in_doubt
        severity: warning
        text: This bearing takes only {misalignment_limit}, which separate housings seldom keep.
        remedy: Use self-aligning bearings, or state the misalignment that the mounting will hold.
    because: Housings on separate bases are never quite in line.
    source: skf-selection

  - id: fit.inner-ring
    when: {inner_ring_fit: tight, carries_radial: true, radial_load: {over: 0}, type: {not: insert_ball}, mounting: cylindrical_seat, raceway: {not: shaft}, shaft_grip: {known: true}}
    then:
      check:
        code: loose_fit_on_rotating_load
        title: Grip of the inner ring
        require: {shaft_grip: [transition, tight]}
        rests_on: [shaft_fit]
        fault: The load travels round the inner ring, which will creep on a {shaft_fit} shaft.
        remedy: Use {gripping_shaft_fit}.
    because: A ring under a travelling load must be held fast.
    source: fag-adjacent-parts
  - id: fit.outer-ring
    when: {outer_ring_fit: tight, carries_radial: true, radial_load: {over: 0}, raceway: {not: housing}, housing_grip: {known: true}}
    then:
      check:
        code: loose_fit_on_rotating_load
        title: Grip of the outer ring
        require: {housing_grip: [transition, tight]}
        rests_on: [housing_fit]
        fault: The load travels round the outer ring, which will creep in a {housing_fit} housing.
        remedy: Use {table_housing_fit}.
    because: A ring under a travelling load must be held fast.
    source: fag-adjacent-parts
  - id: fit.outer-ring.barely
    when: {outer_ring_fit: tight, radial_load: {over: 0}, housing_grip: transition}
    then:
      report:
        code: loose_fit_on_rotating_load
        severity: warning
        points: -8
        text: The load may travel round the outer ring, which {housing_fit} hardly grips.
        remedy: Keep any unbalance well below the fixed load, or use a tight fit with a bearing that slides inside.
    because: A transition fit lets a ring creep under a travelling load.
    source: fag-adjacent-parts
  - id: fit.interference-for-the-load
    when: {inner_ring_fit: tight, shaft_grip: [transition, tight], interference_needed: {known: true}, shaft_fit_stated: true}
    then:
      check:
        code: interference_low
        title: Interference for the load
        severity: warning
        value: interference
        at_least: interference_needed
        rests_on: [shaft_fit]
        remedy: Keep the shaft to the upper half of its tolerance, or take the next tighter class and check the clearance.
    because: Load and heat both loosen an inner ring.
    source: ntn
  - id: fit.interference-of-the-proposal
    when: {inner_ring_fit: tight, shaft_grip: [transition, tight], interference_needed: {known: true}, shaft_fit_stated: false}
    then:
      check:
        code: interference_low
        title: Interference for the load
        severity: note
        value: interference
        at_least: interference_needed
        rests_on: [shaft_fit]
        remedy: FAG's table gives {shaft_fit}, but NTN's formula asks for more. Keep the shaft to the upper half of its tolerance, or take the next tighter class.
    because: Load and heat both loosen an inner ring, and the table of classes does not count the heat.
    source: ntn
  - id: fit.coarse-shaft
    when: {rated: radial, mounting: cylindrical_seat, type: {not: insert_ball}, shaft_grade: {over: 6}}
    then:
      report:
        code: seat_too_coarse
        severity: warning
        text: A {shaft_fit} shaft is coarser than the IT6 that a bearing seat needs.
        remedy: Use grade 6, or better 5.
    because: A thin ring takes the form of its seat, and a wide tolerance leaves its grip to chance.
    source: fag-adjacent-parts
  - id: fit.coarse-housing
    when: {rated: radial, housing_grade: {over: 7}}
    then:
      report:
        code: seat_too_coarse
        severity: warning
        text: A {housing_fit} housing is coarser than the IT7 that a bearing seat needs.
        remedy: Use grade 7, or better 6.
    because: A ring must be supported all round to carry its rating.
    source: fag-adjacent-parts
  - id: fit.too-tight
    when: {bore: {at_least: 30}, interference_per_mille: {over: 1}}
    then:
      report:
        code: interference_high
        severity: warning
        text: The probable interference of {interference} is more than a thousandth of the bore, and may crack the ring.
        remedy: Take a looser class.
    because: Interference stretches the inner ring.
    source: ntn
  - id: fit.light-alloy-when-warm
    when: {outer_ring_fit: tight, warm_housing_interference: {below: 0}}
    then:
      report:
        code: housing_loosens
        severity: warning
        text: At {temperature} the light-alloy housing has grown off the outer ring (interference {warm_housing_interference}).
        remedy: Use a steel sleeve in the housing, or a tighter class with more bearing clearance.
    because: Light alloy expands nearly twice as much as bearing steel.
    source: ntn
  - id: fit.split-housing
    when: {housing: split, housing_grip: tight}
    then:
      report:
        code: tight_fit_in_split_housing
        severity: warning
        text: A split housing at {housing_fit} pinches the outer ring out of round.
        remedy: Use a one-piece housing or a sleeve for this bearing.
    because: The halves of a split housing do not close evenly on an oversize ring.
    source: recalled
  - id: fit.drawn-cup
    when: {type: drawn_cup_needle_roller, housing_grip: [loose, transition]}
    then:
      report:
        code: cup_not_pressed_in
        severity: error
        text: A drawn cup is neither round nor held in a {housing_fit} bore.
        remedy: Use {table_housing_fit}.
    because: A drawn cup takes its size and roundness from being pressed into the housing.
    source: recalled
  - id: fit.thrust-washer-held
    when: {type: [thrust_ball, double_direction_thrust_ball], housing_grip: tight}
    then:
      report:
        code: thrust_washer_held
        severity: warning
        text: A housing washer held in {housing_fit} cannot centre itself, and forces the balls up the side of their groove.
        remedy: Use {table_housing_fit}.
    because: A grooved thrust bearing must not be guided radially by its standing washer.
    source: fag-adjacent-parts
  - id: fit.nothing-to-adjust
    when: {role: adjusted, shaft_grip: tight, housing_grip: tight}
    then:
      report:
        code: no_ring_to_adjust
        severity: note
        text: With {shaft_fit} and {housing_fit}, neither ring of this bearing moves under a nut or cover.
        remedy: Adjust at the other bearing, or set the clearance with a ground spacer before pressing on.
    because: The ring that is adjusted needs a fit that lets it slide.
    source: fag-adjacent-parts
  - id: fit.no-tapered-bore
    when: {stated_mounting: [tapered_seat, adapter_sleeve, withdrawal_sleeve], part: {not: thrust}, type: {not: [self_aligning_ball, spherical_roller, barrel_roller, toroidal_roller]}}
    then:
      report:
        code: design_not_made
        severity: warning
        text: This mounting needs a tapered bore, with which this type is not commonly made.
        remedy: Use a cylindrical seat or a self-aligning bearing, or confirm the design with the maker.
    because: A sleeve or tapered seat cannot grip a cylindrical bore.
    source: skf-selection
  - id: fit.no-direct-raceway
    when: {raceway: {known: true}, type: {not: [cylindrical_roller, needle_roller, drawn_cup_needle_roller, cylindrical_roller_thrust, needle_roller_thrust, track_roller]}}
    then:
      report:
        code: design_not_made
        severity: warning
        text: This type is not commonly made to run directly on the {raceway}, and is rated here with both its rings.
        remedy: Keep both rings, or use cylindrical or needle rollers.
    because: Only cylindrical and needle rollers run directly on a shaft or in a bore.
    source: fag-adjacent-parts
  - id: clearance.used-up
    when: {loosest_clearance: {known: true}}
    then:
      check:
        code: clearance_used_up
        title: Clearance left in the loosest bearing
        value: loosest_clearance
        at_least: 0
        rests_on: [shaft_fit, housing_fit, ring_temperature_difference]
        remedy: Take a larger clearance group or looser fits.
    because: A bearing whose clearance is used up heats itself, tightens further and can seize.
    source: fag-adjacent-parts
  - id: clearance.nearly-used-up
    when: {mean_clearance: {at_least: -5, below: 0}, loosest_clearance: {at_least: 0}}
    then:
      report:
        code: clearance_small
        severity: note
        text: With {shaft_fit} and {housing_fit}, an average {clearance} bearing runs with next to no clearance ({mean_clearance}).
        remedy: The next larger clearance group leaves more room for a warm inner ring.
    because: A preload of a few micrometres does no harm, but leaves no reserve.
    source: judgement
  - id: clearance.used-up-on-average
    when: {mean_clearance: {below: -5}, loosest_clearance: {at_least: 0}}
    then:
      report:
        code: clearance_used_up
        severity: warning
        points: -5
        text: With {shaft_fit} and {housing_fit}, an average {clearance} bearing runs at {mean_clearance}, that is, preloaded.
        remedy: The next larger clearance group is safer.
    because: Fits and a warmer inner ring both take clearance away.
    source: fag-adjacent-parts

  - id: clearance.too-much-for-quiet-running
    when: {noise: quiet, rolling: ball, mean_clearance: {over: 30}, bore: {up_to: 100}}
    then:
      report:
        code: clearance_large
        severity: warning
        text: A {clearance} bearing runs with about {mean_clearance} of clearance, and will be heard.
        remedy: Take a smaller clearance group, or preload it with a spring.
    because: Balls that are out of contact for much of each turn rattle.
    source: judgement
  - id: fit.insert-on-a-loose-shaft
    when: {type: insert_ball, shaft_fit: {not: [h5, h6, h7, h8, h9, j6, j7, js6, js7, k6]}, shaft_grip: loose}
    then:
      report:
        code: insert_runs_out
        severity: warning
        text: On a {shaft_fit} shaft the locking screws push the ring off centre and work loose.
        remedy: Use h6 or h7, or h9 for slow and light duty only.
    because: An insert bearing is centred by nothing but its fit.
    source: recalled

  - id: film.thin
    when: {kappa: {at_least: 0.4, below: 1}, sized_by: life}
    then:
      report:
        code: viscosity_low
        severity: note
        text: With κ = {kappa} the oil film does not fully part the surfaces.
        remedy: A thicker oil, or EP additives, would lengthen the life.
    because: A full film needs at least the reference viscosity.
    source: machine-elements-no
  - id: film.too-thick
    when: {kappa: {over: 10}, ndm: {over: 200000}, viscosity_stated: true}
    then:
      report:
        code: viscosity_high
        severity: warning
        text: With κ = {kappa} the oil is far thicker than the film needs, and at this speed it will heat the bearing.
        remedy: ISO VG {least_grade} already gives a full film.
    because: Above a viscosity ratio of 4 the life gains nothing, while friction goes on rising.
    source: judgement
  - id: film.ep-needed
    when: {kappa: {below: 0.4}, ep_additives: {known: false}}
    then:
      report:
        code: ep_additives_needed
        severity: warning
        text: With κ = {kappa} the surfaces touch.
        remedy: Use a lubricant with EP additives, and as thick as the machine allows.
    because: Below a viscosity ratio of 0.4 only additives prevent scuffing.
    source: machine-elements-no
  - id: film.ep-ruled-out
    when: {ep_additives: false, kappa: {known: true}}
    then:
      check:
        code: ep_additives_needed
        title: Viscosity ratio without EP additives
        value: kappa
        at_least: 0.4
        rests_on: [oil]
        remedy: Use EP additives or a thicker oil.
    because: Below a viscosity ratio of 0.4 only additives prevent scuffing.
    source: machine-elements-no
  - id: film.beyond-the-method
    when: {kappa: {below: 0.1}, sized_by: life, method: iso281_2007}
    then:
      report:
        code: viscosity_beyond_life_formula
        severity: warning
        text: Below κ = 0.1 ISO 281 gives no modified life; wear, not fatigue, is likely to end this bearing.
        remedy: Use a much thicker lubricant or solid additives, and ask the maker.
    because: The life factor is defined from a viscosity ratio of 0.1.
    source: iso281
  - id: grease.speed-at-this-load
    when: {lubricant: grease, grease_ndm_used: {over: 1}}
    then:
      report:
        code: speed_over_lubricant_limit
        severity: warning
        points: -8
        text: At this load, n·dm is {grease_ndm_used} times what is recommended for grease.
        remedy: Change to oil, or feed grease continuously.
    because: Speed and load together wear grease out.
    source: skf-2018
  - id: grease.hot
    when: {lubricant: grease, temperature: {over: 100, up_to: 200}}
    then:
      report:
        code: grease_over_temperature
        severity: warning
        text: Standard grease serves to 100 °C, and the bearing runs at {temperature}.
        remedy: Use a high-temperature grease on synthetic oil, or oil.
    because: Grease oxidises and bleeds out when hot.
    source: skf-2018
  - id: grease.too-hot
    when: {lubricant: grease, temperature: {over: 200}, speed: {at_least: 10}}
    then:
      report:
        code: grease_over_temperature
        severity: error
        text: No ordinary grease survives {temperature} in a running bearing.
        remedy: Use circulating oil, or cool the bearing.
    because: Beyond 200 °C only special pastes and solid lubricants remain.
    source: judgement
  - id: grease.life
    when: {closure: [shields, contact_seals], type: {not: insert_ball}, sized_by: life}
    then:
      check:
        code: grease_life_short
        title: Grease life
        severity: warning
        points: -2
        value: grease_life
        at_least: life_required_h
        rests_on: [temperature]
        remedy: Plan to change the bearing then, or use an open one and regrease it.
    because: A closed bearing lasts only as long as its grease.
    source: specialist-makers
  - id: grease.interval
    when: {lubricant: grease, closure: open, relubrication: {below: 200}}
    then:
      report:
        code: relubrication_frequent
        severity: warning
        points: -4
        text: The grease needs topping up about every {relubrication}.
        remedy: Fit an automatic lubricator, or change to oil.
    because: Nobody keeps up so short an interval by hand.
    source: judgement
  - id: grease.interval-in-dirt
    when: {lubricant: grease, closure: open, relubrication: {known: true}, environment: [dirty, wet]}
    then:
      report:
        code: relubrication_sooner
        severity: note
        text: The relubrication interval holds for clean, dry running.
        remedy: In these surroundings start at a third of it or less, and adjust by the state of the old grease.
    because: Dirt and water spoil grease long before it ages.
    source: judgement
  - id: grease.interval-under-heavy-load
    when: {lubricant: grease, closure: open, relubrication: {known: true}, load_ratio: {over: 0.15}, sized_by: life}
    then:
      report:
        code: relubrication_sooner
        severity: note
        text: The relubrication interval holds for a moderate load, and P/C is {load_ratio}.
        remedy: Start at half of it or less.
    because: The rule for the interval does not count the load.
    source: judgement
  - id: grease.closed-bearing-in-oil
    when: {lubricant: oil, closure: [shields, contact_seals]}
    then:
      report:
        code: closed_bearing_in_oil
        severity: warning
        points: -30
        text: A closed bearing runs on its own grease; the oil does not reach it, or washes the grease out.
        remedy: Use an open bearing.
    because: Shields and seals keep oil out as they keep dirt out.
    source: judgement
  - id: seal.speed
    when: {seal_speed_limit: {known: true}}
    then:
      check:
        code: seal_over_speed
        title: Rubbing speed of the seal
        value: seal_speed
        at_most: seal_speed_limit
        rests_on: [seal]
        remedy: Use a seal without contact, such as a labyrinth.
    because: A rubbing seal overheats and wears above its speed.
    source: fag-adjacent-parts
  - id: seal.temperature
    when: {seal_temperature_limit: {known: true}}
    then:
      check:
        code: seal_over_temperature
        title: Temperature of the seal
        value: temperature
        at_most: seal_temperature_limit
        rests_on: [seal, temperature]
        remedy: Use fluoro rubber, or a seal without contact.
    because: Rubber and felt harden when too hot.
    source: makers
  - id: seal.too-weak
    when: {seal: [none, gap, shields, baffle_plate], environment: [dirty, wet], part: {not: thrust}, outer_seal: {not: [labyrinth, lip, v_ring]}}
    then:
      report:
        code: seal_too_weak
        severity: warning
        text: "This seal ({seal}) will not keep out {environment} surroundings."
        remedy: Use a contact seal or a grease-filled labyrinth.
    because: Dirt that gets in wears and dents the raceways.
    source: fag-adjacent-parts
  - id: seal.none-in-dust
    when: {seal: none, environment: dusty, part: {not: thrust}}
    then:
      report:
        code: seal_too_weak
        severity: warning
        text: Nothing keeps the dust out of this bearing.
        remedy: Use felt, lamellar rings or a sealed bearing.
    because: Fine particles wear the raceways, and the clearance grows.
    source: fag-adjacent-parts
  - id: seal.thrower-upright
    when: {seal: splash_ring, lubricant: oil, orientation: vertical}
    then:
      report:
        code: seal_too_weak
        severity: warning
        text: A thrower ring holds oil on a level shaft only.
        remedy: Use a lip seal, or a standpipe that reaches above the oil level.
    because: On an upright shaft the oil runs down past the ring.
    source: fag-adjacent-parts
  - id: seal.lip-out-of-line
    when: {seal: lip, misalignment: {over: 30}}
    then:
      report:
        code: seal_too_weak
        severity: warning
        text: A misalignment of {misalignment} lifts a radial lip on one side and wears it on the other.
        remedy: Use a V-ring or a labyrinth made for the tilt.
    because: A radial lip follows only a shaft that runs nearly true in its bore.
    source: judgement
  - id: seal.too-cold
    when: {seal: [lip, v_ring, contact_seals], ambient_temperature: {below: -40}}
    then:
      report:
        code: seal_too_cold
        severity: warning
        text: At a start from {ambient_temperature}, ordinary seal rubber is hard and may crack.
        remedy: Ask the maker for a low-temperature rubber, or use a seal without contact.
    because: Makers rate nitrile and fluoro rubber to −40 °C at best.
    source: makers
  - id: seal.leaks-oil
    when: {lubricant: oil, seal: [gap, felt, baffle_plate, lamellar_rings, spring_washer]}
    then:
      report:
        code: seal_too_weak
        severity: warning
        text: "This seal ({seal}) is for grease, and will let oil out."
        remedy: Use a lip seal, or a thrower ring with a drain.
    because: Oil creeps through gaps that hold grease.
    source: fag-adjacent-parts
