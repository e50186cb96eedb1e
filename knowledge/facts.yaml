# Every fact that a rule can read or set, under the stage at which it comes to exist.
# A fact is a number unless it has `values`. `key` is the case key that states it.
# A pack may set a number only within its `range`; one without a range is calculated, and can only be read.

conditions:  # from the answers alone
  mode: {label: Task, values: [advise, check]}
  layout: {label: Layout, values: [single, shaft]}
  machine_class: {label: Machine class, values: text, key: machine_class}
  speed: {label: Highest speed, unit: r/min}
  amplitude: {label: Amplitude of the swing, unit: "°", key: oscillation.amplitude}
  life: {label: Required life, unit: h, range: [1, 10000000]}
  life_stated: {label: A life is stated, values: boolean}
  wheel_diameter: {label: Wheel diameter, unit: mm, key: wheel_diameter}
  reliability: {label: Reliability, key: reliability, range: [0.9, 0.9995]}
  static_safety: {label: Least static safety, key: static_safety, range: [0.01, 100]}
  load_factor: {label: Load factor, key: load_factor, range: [0.01, 100]}
  thrust_stated: {label: An axial load is stated, values: boolean}
  thrust_from_shaft: {label: The shaft's own loads or weight give thrust, values: boolean}
  one_way_bearing: {label: The stated bearings take thrust one way only, values: boolean}
  axial_direction: {label: Directions of the thrust, values: [one, both], key: axial_direction}
  axial_towards: {label: Position that resists the thrust, values: text, key: axial_towards}
  span: {label: Span, unit: mm, key: shaft.span}
  orientation: {label: Shaft, values: [horizontal, vertical], key: shaft.orientation}
  shaft_diameter: {label: Shaft diameter, unit: mm, key: shaft.diameter}
  shaft_inner_diameter: {label: Bore of the hollow shaft, unit: mm, key: shaft.inner_diameter}
  shaft_temperature_difference: {label: Temperature difference between shaft and frame, unit: K, key: shaft.temperature_difference, range: [-600, 600]}
  rotating_ring: {label: Rotating ring, values: [inner, outer], key: rotating_ring}
  load_direction: {label: Load direction, values: [fixed, with_rotating_ring, indeterminate], key: load_direction}
  runs_on_track: {label: The outer ring runs on a track, values: boolean, key: runs_on_track}
  mounting_misalignment: {label: Misalignment of the seats, unit: "°", key: misalignment, range: [0, 30]}
  temperature: {label: Bearing temperature, unit: °C, key: temperature, range: [-100, 500]}
  ambient_temperature: {label: Ambient temperature, unit: °C, key: ambient_temperature, range: [-100, 500]}
  ring_temperature_difference: {label: Temperature difference between the rings, unit: K, key: ring_temperature_difference, range: [-300, 300]}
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
  viscosity_index: {label: Viscosity index, key: lubrication.viscosity_index, range: [0, 400]}
  viscosity_stated: {label: A viscosity or grade is stated, values: boolean}
  stated_contamination: {label: Contamination factor eC, key: lubrication.contamination_factor, range: [0, 1]}
  ep_additives: {label: EP additives, values: boolean, key: lubrication.ep_additives}
  method: {label: Method, values: [iso281_2007, classic], key: method}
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
  overhung: {label: A load acts outside the bearings, values: boolean}
  spring_preload_factor: {label: Spring force for each mm of bore, unit: N/mm, range: [0.1, 1000]}

design:  # of one design; not known while types are chosen
  arrangement: {label: Arrangement, values: [locating_non_locating, adjusted_o, adjusted_x, floating, single]}
  locating_ends: {label: Positions that locate the shaft}
  opposed_ends: {label: Positions that take thrust one way or more}
  gap_between: {label: Room between the two bearings, unit: mm}
  support_distance: {label: Distance between the pressure centres, unit: mm}
  bore_proposed: {label: A bore is proposed, values: boolean}

position:  # of one position, before a type is chosen
  stated_bore: {label: Bore, unit: mm}
  max_outside: {label: Largest outside diameter, unit: mm}
  max_width: {label: Largest width, unit: mm}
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
