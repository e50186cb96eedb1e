# How designations are read. Series and bore codes follow the makers' common system; the meanings of
# prefixes and suffixes are recalled from their catalogues. What is not listed here is reported as unknown.
source: recalled

makers: [SKF, FAG, INA, SCHAEFFLER, NSK, NTN, SNR, KOYO, JTEKT, NKE, TIMKEN, NACHI, ZVL, ZKL, KINEX, URB, KRW, IKO, THK, NBS, FBJ, RHP]

# Prefixes that leave the size as it is.
neutral_prefixes:
  HR: high-capacity design (NSK)
  4T: case-hardened steel (NTN)

# The last two digits are the bore code: these four, else a fifth of the bore. After a slash stands the bore in mm.
bore_codes: {"00": 10, "01": 12, "02": 15, "03": 17}
standard_bores: [10, 12, 15, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 120, 130,
                 140, 150, 160, 170, 180, 190, 200, 220, 240, 260, 280, 300, 320, 340, 360, 380, 400, 420, 440, 460, 480]

# prefixes    the letters before the number; "" is none
# series      the digits before the bore code
# small       series whose bores below 10 mm are a single digit (608), each with the bores that exist
# small_slash series whose bores below 10 mm follow a slash (618/4)
# number      for sizes without a bore code: a pattern, whose group `bore` is the bore in mm
# rated_as    the prefix of the catalogue rows that rate it; `same_series` renames a series in the same way
# rated       false: those rows give its dimensions only
# bore        false: the number does not give the bore
families:
  - {type: deep_groove_ball, prefixes: [""], series: &deep_groove [60, 62, 63, 64, 67, 68, 69, 160, 161, 617, 618, 619, 622, 623, 630],
     small: &small_deep_groove {60: "3456789", 62: "3456789", 63: "3456789", 68: "3456789", 69: "3456789"},
     small_slash: [617, 618, 619, 628, 638], same_series: &thin {67: 617, 68: 618, 69: 619}}
  - {type: deep_groove_ball, prefixes: [W, S, SS], series: *deep_groove, small: *small_deep_groove, small_slash: [617, 618, 619, 628, 638],
     same_series: *thin, rated_as: "", rated: false, caveat: "Stainless steel bearings carry less than the typical ratings."}
  - {type: double_row_deep_groove_ball, prefixes: [""], series: [42, 43]}
  - {type: self_aligning_ball, prefixes: [""], series: [12, 13, 22, 23, 112, 113], small: {10: "8", 12: "679", 13: "5"}}
  - {type: angular_contact_ball, prefixes: [""], series: [70, 72, 73, 74, 78, 79, 718, 719]}
  - {type: angular_contact_ball, prefixes: [B, HS, HSS, HCB, HCS], series: [70, 72, 719], rated_as: "", rated: false,
     caveat: "The typical ratings do not cover spindle bearings."}
  - {type: double_row_angular_contact_ball, prefixes: [""], series: [30, 32, 33, 38, 52, 53], same_series: {52: 32, 53: 33}}
  - {type: four_point_ball, prefixes: [QJ], series: [2, 3, 10]}
  - {type: insert_ball, prefixes: [UC, UCP, UCPA, UCF, UCFL, UCFC, UCT], series: [2, 3], rated_as: UC, closure: contact_seals}
  # Below 20 mm, YAR has a smaller outer ring than UC.
  - {type: insert_ball, prefixes: [YAR], series: [2], rated_as: UC, rated_from_bore: 20, closure: contact_seals}
  - {type: insert_ball, prefixes: [YAT, YET, YEL, SB, SA, UEL], series: [2], closure: contact_seals}
  - {type: cylindrical_roller, prefixes: [NU], series: &cylindrical [2, 3, 4, 10, 12, 18, 19, 20, 22, 23, 28, 29, 30, 31, 32, 33, 38, 39], design: NU}
  - {type: cylindrical_roller, prefixes: ["N"], series: *cylindrical, design: "N", rated_as: NU}
  - {type: cylindrical_roller, prefixes: [NJ], series: *cylindrical, design: NJ, rated_as: NU}
  - {type: cylindrical_roller, prefixes: [NUP], series: *cylindrical, design: NUP, rated_as: NU}
  - {type: cylindrical_roller, prefixes: [NF], series: *cylindrical, design: NJ, rated_as: NU,
     caveat: "NF locates in one direction and is treated as NJ; its single flange is on the outer ring."}
  - {type: cylindrical_roller, prefixes: [NN], series: [30, 49], design: "N"}
  - {type: cylindrical_roller, prefixes: [NNU], series: [41, 49], design: NU}
  - {type: full_complement_roller, prefixes: [NCF], series: [18, 22, 28, 29, 30]}
  - {type: full_complement_roller, prefixes: [NJG], series: [3, 23]}
  - {type: full_complement_roller, prefixes: [NNC, NNCF, NNCL, NNF], series: [48, 49, 50]}
  - {type: full_complement_roller, prefixes: [SL], series: [1818, 1822, 1829, 1830], rated_as: NCF, same_series: {1818: 18, 1822: 22, 1829: 29, 1830: 30}}
  - {type: full_complement_roller, prefixes: [SL], series: [1923], rated_as: NJG, same_series: {1923: 23}}
  - {type: needle_roller, prefixes: [NA], series: [48, 49, 59, 69]}
  - {type: needle_roller, prefixes: [RNA], series: [48, 49, 59, 69], bore: false, inner_ring: false}
  - {type: needle_roller, prefixes: [NKI], number: &bore_and_width '(?P<bore>[1-9]\d{0,2})/\d{2}'}
  - {type: needle_roller, prefixes: [NK], number: *bore_and_width, inner_ring: false}
  - {type: drawn_cup_needle_roller, prefixes: [HK, BK], number: '(?P<bore>0[2-9]|[1-9]\d)\d{2}', rated_as: HK, inner_ring: false}
  - {type: spherical_roller, prefixes: [""], series: [213, 222, 223, 230, 231, 232, 233, 238, 239, 240, 241, 248, 249]}
  - {type: barrel_roller, prefixes: [""], series: [202, 203, 204]}
  - {type: tapered_roller, prefixes: [""], series: [302, 303, 313, 320, 322, 323, 329, 330, 331, 332]}
  - {type: toroidal_roller, prefixes: [C], series: [22, 23, 30, 31, 32, 39, 40, 41, 49, 59, 60, 69]}
  - {type: crossed_roller, prefixes: [RB, RE, RA, CRB, CRBC, CRBH], number: '(?P<bore>[1-9]\d{1,2})\d{2}'}
  - {type: thrust_ball, prefixes: [""], series: [511, 512, 513, 514]}
  - {type: thrust_ball, prefixes: [""], series: [532, 533, 534], same_series: {532: 512, 533: 513, 534: 514}, sphered_seat: true,
     caveat: &taller "With a sphered seat the bearing is taller than the flat one whose figures are used."}
  - {type: double_direction_thrust_ball, prefixes: [""], series: [522, 523, 524], bore: false}
  - {type: double_direction_thrust_ball, prefixes: [""], series: [542, 543, 544], same_series: {542: 522, 543: 523, 544: 524},
     bore: false, sphered_seat: true, caveat: *taller}
  - {type: angular_contact_thrust_ball, prefixes: [""], series: [2344, 7602, 7603], bore: false}
  - {type: angular_contact_thrust_ball, prefixes: [BSA], series: [2, 3]}
  - {type: cylindrical_roller_thrust, prefixes: [""], series: [811, 812, 893, 894]}
  - {type: needle_roller_thrust, prefixes: [AXK], number: '(?P<bore>0[2-9]|[1-9]\d|[1-9]\d\d(?=\d{3}))\d{2,3}'}
  - {type: spherical_roller_thrust, prefixes: [""], series: [292, 293, 294]}
  - {type: track_roller, prefixes: [NATR, NATV, NUTR, PWTR, STO], number: '(?P<bore>[5-9]|[1-5]\d)'}
  - {type: track_roller, prefixes: [KR, KRV, KRE, NUKR, PWKR], number: '[1-9]\d'}

# Seals take room from the rolling elements of these types, so the open bearing's ratings do not hold.
weaker_when_closed: [self_aligning_ball, needle_roller, drawn_cup_needle_roller]

# The catalogue rates the reinforced design of these series.
reinforced_series: [NU2, NU3, NU22, NU23]

# A designation has at most one suffix of each group. `types` limits an entry; `sets` gives what it says.
suffixes:
  - {group: closure, codes: [2Z, ZZ, 2ZR], meaning: a shield on each side, sets: {closure: shields}}
  - {group: closure, codes: [2RZ, VV, LLB, 2BRS, 2RU], meaning: a non-contact seal on each side, sets: {closure: shields}}
  - {group: closure, codes: [Z, ZR], meaning: a shield on one side, sets: {closure: one_shield}}
  - {group: closure, codes: [RZ, LB], meaning: a non-contact seal on one side, sets: {closure: one_shield}}
  - {group: closure, codes: [2RS, 2RS1, 2RS2, 2RSH, 2RSR, 2RSL, 2HRS, DDU, DD, LLU, LLH, 2NSE, 2NSE9, 2CS, 2CS2, 2CS5],
     meaning: a contact seal on each side, sets: {closure: contact_seals}}
  - {group: closure, codes: [RS, RS1, RS2, RSH, RSR, RSL, DU, LU], meaning: a contact seal on one side, sets: {closure: one_seal}}
  - {group: closure, codes: [2F, 2RF], types: [insert_ball], meaning: a seal and a flinger on each side}

  - {group: clearance, codes: [C2], meaning: clearance less than normal, sets: {clearance: C2}}
  - {group: clearance, codes: [CN, C0], meaning: normal clearance, sets: {clearance: CN}}
  - {group: clearance, codes: [C3], meaning: clearance greater than normal, sets: {clearance: C3}}
  - {group: clearance, codes: [C3E], meaning: "clearance C3, low noise (NSK)", sets: {clearance: C3}}
  - {group: clearance, codes: [C4], meaning: clearance greater than C3, sets: {clearance: C4}}
  - {group: clearance, codes: [C5], meaning: clearance greater than C4, sets: {clearance: C5}}
  - {group: clearance, codes: [CM], types: [deep_groove_ball], meaning: "electric motor clearance, within the normal range", sets: {clearance: CN}}
  - {group: clearance, codes: [P62], meaning: tolerance class P6 and clearance C2, sets: {precision: P6, clearance: C2}}
  - {group: clearance, codes: [P63], meaning: tolerance class P6 and clearance C3, sets: {precision: P6, clearance: C3}}
  - {group: clearance, codes: [P52], meaning: tolerance class P5 and clearance C2, sets: {precision: P5, clearance: C2}}
  - {group: clearance, codes: [P53], meaning: tolerance class P5 and clearance C3, sets: {precision: P5, clearance: C3}}

  - {group: precision, codes: [P0, PN], meaning: normal tolerances}
  - {group: precision, codes: [P6], meaning: tolerance class P6, sets: {precision: P6}}
  - {group: precision, codes: [P5], meaning: tolerance class P5, sets: {precision: P5}}
  - {group: precision, codes: [P4, P4A, P4S], meaning: tolerance class P4, sets: {precision: P4}}
  - {group: precision, codes: [P2], meaning: tolerance class P2, sets: {precision: P2}}

  - {group: bore, codes: [K], meaning: "tapered bore, 1:12", sets: {tapered_bore: true},
     types: [self_aligning_ball, spherical_roller, barrel_roller, toroidal_roller, cylindrical_roller, deep_groove_ball]}
  - {group: bore, codes: [K30], types: [spherical_roller, toroidal_roller], meaning: "tapered bore, 1:30", sets: {tapered_bore: true}}

  - {group: outer_ring, codes: ["N"], meaning: snap ring groove, sets: {snap_ring: true}}
  - {group: outer_ring, codes: [NR], meaning: snap ring groove with its ring, sets: {snap_ring: true}}
  - {group: outer_ring, codes: [N1, N2], meaning: locating slots in the outer ring}
  - {group: outer_ring, codes: [W33, E4], types: [spherical_roller, cylindrical_roller], meaning: lubrication groove and holes in the outer ring}
  - {group: outer_ring, codes: [U], types: [thrust_ball, double_direction_thrust_ball], meaning: with seating washer}

  - {group: pairing, codes: [DB], meaning: "matched pair, back to back", sets: {pairing: o}}
  - {group: pairing, codes: [DF], meaning: "matched pair, face to face", sets: {pairing: x}}
  - {group: pairing, codes: [DT], meaning: "matched pair, in tandem", sets: {pairing: tandem}}
  - {group: pairing, codes: [CA, CB, CC, GA, GB, GC, UA, UO, UL, SU], types: [angular_contact_ball], meaning: for universal matching}

  - {group: design, codes: [B, BE], types: [angular_contact_ball], meaning: 40° contact angle, sets: {contact_angle: 40}}
  - {group: design, codes: [A], types: [angular_contact_ball], meaning: 30° contact angle, sets: {contact_angle: 30}}
  - {group: design, codes: [AC, ACD, ACE, A5], types: [angular_contact_ball], meaning: 25° contact angle, sets: {contact_angle: 25}}
  - {group: design, codes: [C, CD, CE], types: [angular_contact_ball], meaning: 15° contact angle, sets: {contact_angle: 15}}
  - {group: design, codes: [A, B, BD], types: [double_row_angular_contact_ball], meaning: "without filling slots; the contact angle is the maker's own"}
  - {group: design, codes: [A], types: [double_row_deep_groove_ball], meaning: without filling slots}
  - {group: design, codes: [E, EC, E1], types: [cylindrical_roller], meaning: reinforced design}
  - {group: design, codes: [E], types: [deep_groove_ball, self_aligning_ball, spherical_roller_thrust], meaning: reinforced design}
  - {group: design, codes: [E, E1, E1A, EA, C, CA, CC, CD], types: [spherical_roller], meaning: the maker's internal design}
  - {group: design, codes: [A, J2], types: [tapered_roller], meaning: the maker's internal design}
  - {group: design, codes: [B, C, D], types: [tapered_roller], meaning: "at most makers, a steeper contact angle", rated: false,
     caveat: "The typical ratings and load factors are those of the normal contact angle."}
  - {group: design, codes: [V, CV, VH], types: [full_complement_roller], meaning: full complement of rollers}
  - {group: design, codes: [V, VH], types: [cylindrical_roller], meaning: full complement of rollers, sets: {type: full_complement_roller},
     rated: false, caveat: "The typical ratings of this size are those of the bearing with a cage."}
  - {group: dimensions, codes: [X], types: [tapered_roller], meaning: boundary dimensions to ISO}
  - {group: quality, codes: [XL], meaning: X-life (Schaeffler)}
  - {group: quality, codes: [EXPLORER], meaning: Explorer (SKF)}
  - {group: quality, codes: [Q], types: [tapered_roller], meaning: improved contact geometry (SKF)}

  - {group: cage, codes: [J], types: [tapered_roller], meaning: "steel cage (SKF), or dimensions to ISO (NSK)"}
  - {group: cage, codes: [J, JP], meaning: pressed steel cage}
  - {group: cage, codes: [M, M1, MA, MB, ML, MP, MPA], meaning: machined brass cage}
  - {group: cage, codes: [P, TN, TN9, TNG, TV, TVH, TVP, TVP2, TVP3, TVPB], meaning: polyamide cage}
  - {group: cage, codes: [PH, TNH], meaning: PEEK cage}

  - {group: heat, codes: [S0], meaning: rings stabilised to 150 °C}
  - {group: heat, codes: [S1], meaning: rings stabilised to 200 °C}
  - {group: heat, codes: [S2], meaning: rings stabilised to 250 °C}
  - {group: heat, codes: [S3], meaning: rings stabilised to 300 °C}
