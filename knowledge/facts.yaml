# Every fact that a rule can read or set, under the stage at which it comes to exist.
# A fact is a number unless it has `values`. `key` is the case key that states it.
# A pack may set a number only within its `range`; one without a range is calculated, and can only be read.
# Without a `needed` fact nothing can be calculated.

conditions:  # from the answers alone
  mode: {label: Task, values: [advise, check]}
  layout: {label: Layout, values: [single, shaft]}
  machine_class: {label: Machine class, values: text, key: machine_class}
  speed: {label: Highest speed, unit: r/min}
  amplitude: {label: Amplitude of the swing, unit: "°", key: oscillation.amplitude}
  life: {label: Required life, unit: h, range: [1, 10000000]}
  life_stated: {label: A life is stated, values: boolean}
  wheel_diameter: {label: Wheel diameter, unit: mm, key: wheel_diameter}
  reliability: {label: Reliability, key: reliability, range: [0.9, 0.9995], needed: true}
  static_safety: {label: Least static safety, key: static_safety, range: [0.01, 100]}
  load_factor: {label: Load factor, key: load_factor, range: [0.01, 100], needed: true}
  thrust_stated: {label: An axial load is stated, values: boolean}
  thrust_from_shaft: {label: The shaft's own loads or weight give thrust, values: boolean}
  one_way_bearing: {label: The stated bearings take thrust one way only, values: boolean}
  axial_direction: {label: Directions of the thrust, values: [one, both], key: axial_direction}
  axial_towards: {label: Position that resists the thrust, values: text, key: axial_towards}
  span: {label: Span, unit: mm, key: shaft.span}
  orientation: {label: Shaft, values: [horizontal, vertical], key: shaft.orientation, needed: true}
  shaft_diameter: {label: Shaft diameter, unit: mm, key: shaft.diameter}
  shaft_inner_diameter: {label: Bore of the hollow shaft, unit: mm, key: shaft.inner_diameter}
  shaft_temperature_difference: {label: Temperature difference between shaft and frame, unit: K, key: shaft.temperature_difference, range: [-600, 600]}
  rotating_ring: {label: Rotating ring, values: [inner, outer], key: rotating_ring}
  load_direction: {label: Load direction, values: [fixed, with_rotating_ring, indeterminate], key: load_direction}
  runs_on_track: {label: The outer ring runs on a track, values: boolean, key: runs_on_track}
  mounting_misalignment: {label: Misalignment of the seats, unit: "°", key: misalignment, range: [0, 30]}
  temperature: {label: Bearing temperature, unit: °C, key: temperature, range: [-100, 500], needed: true}
  ambient_temperature: {label: Ambient temperature, unit: °C, key: ambient_temperature, range: [-100, 500], needed: true}
  ring_temperature_difference: {label: Temperature difference between the rings, unit: K, key: ring_temperature_difference, range: [-300, 300], needed: true}
  stiffness: {label: Stiffness, values: [normal, high], key: stiffness}
  accuracy: {label: Running accuracy, values: [normal, high], key: accuracy}
  noise: {label: Noise, values: [normal, quiet], key: noise}
  shock: {label: Shock, values: [none, moderate, heavy], key: shock}
  environment: {label: Surroundings, values: [clean, dusty, dirty, wet], key: environment}
  housing: {label: Housing, values: [one_piece, split, separate], key: housing}
  housing_material: {label: Housing material, values: [cast_iron, steel, light_alloy], key: housing_material}
  dismounting: {label: Dismounting, values: [rare, frequent], key: dismounting}
  stated_lubricant: {label: Lubricant, values: [grease, oil], key: lubrication.method}
  oil_in_machine: {label: The machine holds oil, values: boolean}
  stated_grade: {label: ISO viscosity grade, key: lubrication.grade}
  stated_viscosity: {label: Viscosity when running, unit: mm²/s, key: lubrication.viscosity}
  viscosity_40: {label: Viscosity at 40 °C, unit: mm²/s, key: lubrication.viscosity_40}
  viscosity_100: {label: Viscosity at 100 °C, unit: mm²/s, key: lubrication.viscosity_100}
  viscosity_index: {label: Viscosity index, key: lubrication.viscosity_index, range: [0, 400], needed: true}
  viscosity_stated: {label: A viscosity or grade is stated, values: boolean}
  stated_contamination: {label: Contamination factor eC, key: lubrication.contamination_factor, range: [0, 1]}
  ep_additives: {label: EP additives, values: boolean, key: lubrication.ep_additives}
  method: {label: Method, values: [iso281_2007, classic], key: method, needed: true}
  a23: {label: Life factor a23, key: a23}
  life_basis: {label: Life that must hold, values: [basic, modified, both], key: life_basis}
  sized_by: {label: Sized by, values: [life, static_load]}
  inner_ring_load: {label: Load on the inner ring, values: [rotating, point, indeterminate]}
  outer_ring_load: {label: Load on the outer ring, values: [rotating, point, indeterminate]}
  inner_ring_fit: {label: Fit that the inner ring needs, values: [tight, may_be_loose]}
  outer_ring_fit: {label: Fit that the outer ring needs, values: [tight, may_be_loose]}
  ball_static_safety: {label: Least static safety of a ball bearing, range: [0.01, 100]}
  roller_static_safety: {label: Least static safety of a roller bearing, range: [0.01, 100]}
  cleanliness: {label: Contamination level, values: [high, normal, slight, typical, severe]}
  thinnest_oil: {label: Thinnest oil to propose (ISO VG), range: [2, 1500]}
  thinnest_grease: {label: Thinnest base oil to propose (ISO VG), range: [2, 1500]}
  thickest_oil: {label: Thickest oil to propose (ISO VG), range: [2, 1500]}

shaft:  # once the loads are known
  thrust: {label: Thrust on the shaft, unit: N}
  growth: {label: Growth of the shaft against the frame, unit: mm}
  shaft_stress: {label: Bending stress for a first guess at the shaft, unit: MPa, range: [1, 2000]}
  usual_bush_pressure: {label: Pressure for a first guess at a bush, unit: MPa, range: [0.1, 200], needed: true}
  overhung: {label: A load acts outside the bearings, values: boolean}
  spring_preload_factor: {label: Spring force for each mm of bore, unit: N/mm, range: [0.1, 1000]}

design:  # of one design; not known while types are chosen
  arrangement: {label: Arrangement, values: [locating_non_locating, adjusted_o, adjusted_x, floating, single]}
  locating_ends: {label: Positions that locate the shaft}
  opposed_ends: {label: Positions that take thrust one way or more}
  gap_between: {label: Room between the two bearings, unit: mm}
  support_distance: {label: Distance between the pressure centres, unit: mm}
  odd_bore: {label: A stated bore that no catalogue size has, unit: mm}
  nearest_bore: {label: Nearest bore in the catalogue, unit: mm}
  bore_proposed: {label: A bore is proposed, values: boolean}

position:  # of one position, before a type is chosen
  stated_bore: {label: Bore, unit: mm}
  max_outside: {label: Largest outside diameter, unit: mm}
  max_width: {label: Largest width, unit: mm}
  bush_named: {label: The case names a plain bearing, values: boolean}
  rolling_detail: {label: A clearance group or a mounting is stated, values: boolean}
  bush_reason: {label: Reason to consider a plain bearing, values: [asked_for, swinging, slow, shock, little_room, split, hot]}
  stated_seal: {label: Seal, values: seals}
  stated_mounting: {label: Mounting, values: [cylindrical_seat, tapered_seat, adapter_sleeve, withdrawal_sleeve]}
  stated_raceway: {label: Raceway machined in the, values: [shaft, housing]}
  moment: {label: Tilting moment, unit: N·mm}
  position_load: {label: Radial load, unit: N}
  load_rank: {label: Radial load against the other position's, values: [lighter, equal, heavier]}
  thrust_to_radial: {label: Thrust over radial load}
  ball_rating_needed: {label: Rating that a ball bearing would need for the radial load, unit: N}
  ball_capacity_used: {label: That rating over the rating of a heavy-series ball bearing of this bore}
  ball_thrust_capacity_used: {label: The same for the thrust}
  bore_speed: {label: Speed times bore, unit: mm/min}
  radial_room: {label: Largest outside diameter over bore}
  axial_room: {label: Largest width over bore}
  misalignment: {label: Misalignment, unit: "′"}
  slope: {label: Slope of the shaft, unit: "′"}
  load_kind: {label: Kind of load, values: [radial, mostly_radial, combined, mostly_axial, axial]}
  load_size: {label: Radial load for this size, values: [moderate, heavy]}
  speed_level: {label: Speed for this size, values: [low, ordinary, high, very_high]}
  needs_self_aligning: {label: Needs a self-aligning bearing, values: boolean}

seats:  # of one bearing or set, rated with normal clearance
  role: {label: Role, values: [locating, non_locating, adjusted, floating, single]}
  part: {label: Takes, values: [all_loads, radial_load, thrust]}
  type: {label: Type, values: types}
  design: {label: Design, values: [NU, N, NJ, NUP, none]}
  count: {label: Bearings in the set}
  pairing: {label: Pairing, values: [o, x, tandem, none]}
  variant: {label: Variant, values: [standard, precision, sphered_seat]}
  rolling: {label: Rolling elements, values: [ball, roller, sliding]}
  rated: {label: Rated for, values: [radial, axial]}
  carries_radial: {label: Carries radial load, values: boolean}
  carries_thrust: {label: Directions of thrust carried, values: [none, one, both]}
  locates: {label: Directions in which the position holds the shaft, values: [none, one, both]}
  opposed: {label: Needs a bearing to oppose it, values: boolean}
  slides_inside: {label: Slides inside, values: boolean}
  aligning: {label: Takes up misalignment, values: [none, static, running]}
  separable: {label: Separable, values: boolean}
  closable: {label: Made with shields or seals, values: boolean}
  series: {label: Series, values: text}
  ratings: {label: Ratings, values: [typical, user_catalogue, stated]}
  designation_caveats: {label: How far the typical ratings hold for this designation, values: text}
  unknown_suffixes: {label: Suffixes not understood, values: text}
  bore: {label: Bore, unit: mm}
  outside: {label: Outside diameter, unit: mm}
  width: {label: Width of the position, unit: mm}
  radial_load: {label: Radial load, unit: N}
  axial_load: {label: Axial load, unit: N}
  load_ratio: {label: P/C at the heaviest step}
  thrust_over_e: {label: Fa/Fr over e}
  ndm: {label: Speed factor n·dm, unit: mm/min}
  seal_speed: {label: Rubbing speed at the shaft, unit: m/s}
  grease_speed_used: {label: Speed over the grease speed}
  grease_ndm_used: {label: n·dm over the limit for grease at this load}
  shielded_speed_used: {label: Speed over the limit with shields}
  sealed_speed_used: {label: Speed over the limit with contact seals}
  grease_life: {label: Grease life of the closed bearing, unit: h}
  grease_life_reserve: {label: Grease life over required life}
  relubrication: {label: Relubrication interval, unit: h}
  shaft_bore_ratio: {label: Bore of the hollow shaft over the seat's diameter}
  hollow_shaft_factor: {label: Factor on the interference for the hollow shaft}
  oil_at_other_end: {label: The other bearing needs oil, values: boolean}
  stated_closure: {label: Closure, values: [open, shields, contact_seals]}
  raceway: {label: Raceway machined in the, values: [shaft, housing]}
  raceway_hardness: {label: Raceway hardness, unit: HRC}
  load_level: {label: Load level, values: [light, normal, heavy]}
  mounting: {label: Mounting, values: [cylindrical_seat, tapered_seat, adapter_sleeve, withdrawal_sleeve]}
  precision: {label: Precision class, values: [normal, P6, P5, P4, P2]}
  table_shaft_fit: {label: Shaft class from the table, values: shaft_class}
  gripping_shaft_fit: {label: Shaft class for the grip needed, values: shaft_class}
  table_housing_fit: {label: Housing class from the table, values: housing_class}
  shaft_fit: {label: Shaft fit, values: shaft_class}
  housing_fit: {label: Housing fit, values: housing_class}
  lubricant: {label: Lubricant, values: [grease, oil]}
  base_oil: {label: Base oil, values: [mineral, synthetic]}
  may_be_closed: {label: May be greased for life, values: boolean}
  closure: {label: Closure, values: [open, shields, contact_seals]}
  seal: {label: Seal, values: seals}
  outer_seal: {label: Outer seal, values: seals}
  seal_material: {label: Seal rubber, values: [NBR, FKM]}

clearance:  # once the fits are chosen
  shaft_grip: {label: Grip on the shaft, values: [loose, transition, tight]}
  housing_grip: {label: Grip in the housing, values: [loose, transition, tight]}
  shaft_grade: {label: IT grade of the shaft}
  housing_grade: {label: IT grade of the housing}
  shaft_fit_stated: {label: The shaft fit is stated, values: boolean}
  housing_fit_stated: {label: The housing fit is stated, values: boolean}
  left_in_C2: {label: Running clearance that C2 would leave, unit: µm}
  left_in_CN: {label: Running clearance that CN would leave, unit: µm}
  left_in_C3: {label: Running clearance that C3 would leave, unit: µm}
  left_in_C4: {label: Running clearance that C4 would leave, unit: µm}
  left_in_C5: {label: Running clearance that C5 would leave, unit: µm}
  clearance: {label: Clearance group, values: [C2, CN, C3, C4, C5]}

review:  # of one bearing or set, rated with all that was chosen
  life_required: {label: Required life, unit: "h, or as the case states it"}
  basic_life: {label: Basic rating life, unit: as life_required}
  modified_life: {label: Modified rating life, unit: as life_required}
  life_h: {label: Life that decides, unit: h}
  s0: {label: Static safety}
  s0_required: {label: Least static safety}
  running_load: {label: Equivalent load at the heaviest step, unit: N}
  lightest_load: {label: Equivalent load at the lightest step, unit: N}
  formula_load_limit: {label: Largest load for which the life formula holds, unit: N}
  formula_load_used: {label: Load over that limit}
  life_required_h: {label: Required life in hours, unit: h}
  lightest_load_share: {label: Lightest load over the least load}
  misalignment_used: {label: Misalignment over what every maker permits}
  travel_used: {label: Growth over the travel that nearly every make allows}
  C_to_buy: {label: Dynamic rating that each bearing must have, unit: N}
  C0_to_buy: {label: Static rating that each bearing must have, unit: N}
  C_low: {label: Dynamic rating of the weakest make, unit: N}
  C0_low: {label: Static rating of the weakest make, unit: N}
  rating_reserve: {label: Dynamic rating over that required}
  static_reserve: {label: Static rating over that required}
  speed_limit: {label: Speed limit, unit: r/min}
  lubricant_speed: {label: Permissible speed with this lubricant, unit: r/min}
  minimum_load: {label: Least load, unit: N}
  skidding_load: {label: Least load by the maker's speed formula, unit: N}
  thrust_ratio: {label: Least Fa/Fr over the duty}
  least_thrust_ratio: {label: Least Fa/Fr that the type wants}
  induced_thrust: {label: Induced axial force, unit: N}
  thrust_over_induced: {label: Axial load over the induced force}
  axial_limit: {label: Largest axial load, unit: N}
  lever: {label: Lever against a tilting moment, unit: mm}
  misalignment_limit: {label: Permitted misalignment, unit: "′"}
  misalignment_caution: {label: Misalignment that every maker permits, unit: "′"}
  travel_limit: {label: Typical travel inside the bearing, unit: mm}
  travel_caution: {label: Travel that nearly every make allows, unit: mm}
  oil: {label: Oil as stated or proposed}
  viscosity_grade: {label: ISO viscosity grade}
  least_grade: {label: Least ISO viscosity grade for a full film}
  kappa: {label: Viscosity ratio κ}
  refill: {label: Grease to add, unit: g}
  seal_speed_limit: {label: Largest rubbing speed of the seal, unit: m/s}
  seal_temperature_limit: {label: Highest temperature of the seal, unit: °C}
  interference: {label: Probable interference on the shaft, unit: µm}
  interference_needed: {label: Interference that the load asks for, unit: µm}
  interference_per_mille: {label: Probable interference over bore, unit: ‰}
  warm_housing_interference: {label: Probable interference in the warm housing, unit: µm}
  mean_clearance: {label: Mean operating clearance, unit: µm}
  loosest_clearance: {label: Operating clearance of the loosest bearing in the group, unit: µm}
  mounting_temperature: {label: Mounting temperature, unit: °C}
  sleeve_shaft: {label: Shaft diameter under the sleeve, unit: mm}
  case_depth: {label: Least case depth, unit: mm}
  preload: {label: Spring preload, unit: N}
  bending_stress: {label: Nominal bending stress at the seat, unit: MPa}
  slides: {label: The free end slides, values: [inside, in_housing, on_shaft, nowhere]}

# A plain bearing goes through the next three stages instead of seats, clearance and review. Of their facts it has
# role, the type's properties, bore, outside, width, radial_load, axial_load, lubricant, seal and viscosity_grade.
bush:  # of one material with one lubricant, once the bore is known
  material: {label: Material, values: text}
  material_kind: {label: Kind of material, values: [cast_bronze, wrapped, sintered, solid_lubricant, plastic_lined, white_metal]}
  material_hardness: {label: Hardness of the material, values: [soft, hard]}
  shaft_hardness: {label: Least hardness of the shaft, values: text}
  bush_lubricant: {label: Lubricant, values: [grease, oil, none]}
  lubricant_suits: {label: The lubricant suits the material, values: boolean}
  pressure_limit: {label: Highest pressure when moving, unit: MPa}
  pressure_caution: {label: Highest pressure by the most cautious supplier, unit: MPa}
  static_pressure_limit: {label: Highest pressure at rest, unit: MPa}
  static_pressure_caution: {label: Highest pressure at rest by the most cautious figure, unit: MPa}
  sliding_speed_limit: {label: Highest sliding speed, unit: m/s}
  sliding_speed_caution: {label: Highest sliding speed by the most cautious supplier, unit: m/s}
  pv_limit: {label: Highest pv, unit: MPa·m/s}
  pv_caution: {label: Highest pv by the most cautious supplier, unit: MPa·m/s}
  film_pressure_limit: {label: Highest pressure on a film in special cases, unit: MPa}
  film_pressure_caution: {label: Usual highest pressure on a film, unit: MPa}
  film_speed_limit: {label: Highest sliding speed on a film, unit: m/s}
  material_coldest: {label: Lowest temperature of the material, unit: °C}
  material_hottest: {label: Highest temperature of the material, unit: °C}
  bush_modulus: {label: Modulus of the bush, unit: GPa}
  bush_expansion: {label: Expansion of the bush, unit: 10⁻⁶/K}
  estimated_limits: {label: Estimated limits, values: text}
  sliding_speed: {label: Sliding speed, unit: m/s}
  square_pressure: {label: Pressure if the bush were as wide as its bore, unit: MPa}
  bush_temperature: {label: Temperature of the bush, unit: °C}
  temperature_known: {label: The temperature is known, values: boolean}
  known_temperature: {label: Stated temperature of the bearing, unit: °C}
  coldest: {label: Lowest temperature, unit: °C}
  as_other_end: {label: Shared with a bush at the other end, values: [lubricant, both]}
  unused_keys: {label: Keys for rolling bearings, values: text}
  relative_clearance: {label: Relative clearance, unit: ‰}
  shaft_class: {label: Shaft class, values: text}
  bore_class: {label: Bore class, values: text}
  bore_grade: {label: Tolerance grade of the bore, range: [5, 11]}
  housing_wall: {label: Wall of the housing, unit: mm, range: [0.5, 100000]}
  cooling_area: {label: Cooling surface of the housing, unit: m², range: [0.000001, 1000]}
  air_speed: {label: Speed of the cooling air, unit: m/s, range: [0, 100]}
  oil_feed: {label: Oil feed, values: [bath, forced]}
  max_temperature: {label: Permitted temperature, unit: °C, range: [0, 500]}
  motion: {label: Motion, values: [at_rest, swinging, turning]}
  alternating_load: {label: The load changes its direction in the bush, values: boolean}
  static_limits: {label: The pressure limit at rest applies, values: boolean}
  film_possible: {label: An oil film can build up, values: boolean}
  material_points: {label: Points for the material, range: [-100, 100]}
  lubricant_points: {label: Points for the lubricant, range: [-100, 100]}
  duty_points: {label: Points for how the material suits the duty, range: [-100, 100]}
  sameness_points: {label: Points for matching the other end, range: [-100, 100]}
  limit_share: {label: Share of a limit that a proposed width uses, range: [0.1, 1], needed: true}
  usual_width_ratio: {label: Usual width over bore, range: [0.1, 4], needed: true}
  wide_width_ratio: {label: Width over bore for a thicker film, range: [0.1, 4], needed: true}
  widest_ratio: {label: Largest width over bore, range: [0.1, 4], needed: true}
  widest_face_ratio: {label: Largest thrust face over bore, range: [1.1, 5], needed: true}
  clearance_table: {label: Clearance table, values: [oil, grease], needed: true}
  makers_bore: {label: Bore class that makers prescribe, values: housing_class}
  makers_shaft: {label: Shaft class that makers prescribe, values: shaft_class}
  least_relative: {label: Least plausible relative clearance, unit: ‰, range: [0, 30]}
  largest_relative: {label: Largest plausible relative clearance, unit: ‰, range: [0, 30]}
  economical_bore_grade: {label: Economical grade of the bore, range: [5, 11], needed: true}
  economical_shaft_grade: {label: Economical grade of the shaft, range: [4, 11], needed: true}
  finest_shaft_grade: {label: Finest economical grade of the shaft, range: [4, 11], needed: true}
  centring_slack: {label: Share by which the mean clearance may miss the wanted one, range: [0, 1], needed: true}
  warming_that_counts: {label: Warming above which the clearance is corrected, unit: K, range: [0, 300], needed: true}
  housing_growth: {label: Growth of the housing, values: [free, rigid], needed: true}
  housing_wall_ratio: {label: Usual wall of a housing over the bore, range: [0.01, 10], needed: true}
  bush_housing_fit: {label: Housing fit, values: housing_class, needed: true}
  outside_class: {label: Class of the bush's outside, values: shaft_class}
  bored_before_pressing: {label: The bore is finished before pressing in, values: boolean}
  journal_roughness: {label: Roughness Ra of the journal, unit: µm, range: [0.01, 25]}
  lubricant_hottest: {label: Highest temperature for ordinary lubricant, unit: °C, range: [0, 500]}
  largest_warming: {label: Largest warming by friction, unit: K, range: [1, 400], needed: true}
  inlet_temperature: {label: Oil temperature at the inlet, unit: °C, range: [-50, 200], needed: true}
  hottest_bath: {label: Highest temperature without forced feed, unit: °C, range: [0, 200], needed: true}
  hottest_forced: {label: Highest temperature with forced feed, unit: °C, range: [0, 200], needed: true}
  temperature_slack: {label: Excess over the stated temperature that a bath may have, unit: K, range: [0, 100], needed: true}
  film_margin: {label: Film wanted over the permissible one, range: [1, 10], needed: true}
  thinnest_film_oil: {label: Thinnest usual oil for a film (ISO VG), range: [2, 1500], needed: true}
  thickest_film_oil: {label: Thickest oil for a film (ISO VG), range: [2, 1500], needed: true}
  rubbing_oil: {label: Oil where there is no full film (ISO VG), range: [2, 1500], needed: true}
  bush_seal: {label: Seal, values: seals}

bush_fit:  # once the width is known
  width_ratio: {label: Width over bore}
  pressure: {label: Mean pressure, unit: MPa}
  pv: {label: Pressure times speed, unit: MPa·m/s}
  edges_touch: {label: In a rigid seat the shaft would bear on the bush's edges, values: boolean}
  seat: {label: Seat, values: [rigid, self_aligning], needed: true}
  lean_by_material: {label: Lean to a larger clearance by the material, range: [-5, 5]}
  lean_by_width: {label: Lean to a larger clearance by the width, range: [-5, 5]}
  lean_by_seat: {label: Lean to a larger clearance by the seat, range: [-5, 5]}
  lean_by_load: {label: Lean to a larger clearance by the load, range: [-5, 5]}

bush_review:  # of the bush as fitted and run
  regime: {label: Regime, values: [full_film, mixed, boundary, self_lubricated, at_rest]}
  left_open: {label: Left open, values: text}
  film_left_open: {label: Left open, values: text}
  rubbing_pressure: {label: Pressure without a film, unit: MPa}
  rubbing_speed: {label: Sliding speed without a film, unit: m/s}
  rubbing_pv: {label: pv without a film, unit: MPa·m/s}
  rubbing_heat: {label: Friction loss without a film, unit: W}
  heat_used: {label: Friction loss over the heat that the housing sheds}
  heat_shed: {label: Heat that the housing sheds, unit: W}
  wear_life: {label: Wear life of a bush, unit: h}
  lean: {label: "Factors for a larger clearance, less those against"}
  beyond_clearance_table: {label: Outside the clearance table, values: text}
  clearance_mean: {label: Mean clearance, unit: µm}
  clearance_miss: {label: Mean clearance off the wanted one, unit: "%"}
  running_clearance: {label: Least clearance when running, unit: µm}
  running_relative: {label: Mean relative clearance when running, unit: ‰}
  thermal_allowance: {label: Clearance lost when warm, unit: µm}
  clearance_if_rigid: {label: Least clearance in a housing that cannot grow, unit: µm}
  tilt_limit: {label: Tilt at which the shaft meets the bush's edges, unit: "′"}
  bush_interference: {label: Mean interference of the bush, unit: µm}
  bore_loss: {label: Bore lost by pressing in, unit: µm}
  machined_lower: {label: Lower deviation of the bore before pressing in, unit: µm}
  machined_upper: {label: Upper deviation of the bore before pressing in, unit: µm}
  thrust_face: {label: Outside diameter of the thrust face, unit: mm}
  face_pressure: {label: Pressure on the thrust face, unit: MPa}
  face_pressure_limit: {label: Highest pressure on the thrust face, unit: MPa}
  face_pv: {label: pv of the thrust face, unit: MPa·m/s}
  face_pv_limit: {label: Highest pv of the thrust face, unit: MPa·m/s}
  thinnest_film: {label: Thinnest film over the clearance range, unit: µm}
  permissible_film: {label: Permissible film, unit: µm}
  film_reserve: {label: Thinnest film over the permissible one}
  film_when_hottest: {label: Thinnest film at the permitted temperature, unit: µm}
  film_tilt_limit: {label: Tilt that halves the film at an edge, unit: "′"}
  beyond_film_table: {label: Outside the film table, values: text}
  lightest_eccentricity: {label: Eccentricity at the highest speed}
  turbulence: {label: Reynolds number over its laminar limit}
  balance_settles: {label: The heat balance settles, values: boolean}
  hottest_oil: {label: Highest oil temperature, unit: °C}
  permitted_temperature: {label: Permitted oil temperature, unit: °C}
  hotter_than_stated: {label: Hotter than stated by, unit: K}
  largest_flow: {label: Largest oil flow, unit: l/min}
