# How `catalogue import` reads a table, and what it takes for a sound row.

# Headings of each field, the best first. Letter case, spaces and punctuation do not count, except in d and D.
headings:
  designation: [designation, bearing designation, bearing number, bearing no, bearing, Kurzzeichen, Bezeichnung, Lagerbezeichnung,
                beteckning, betegnelse, désignation, oznaka, part number, part no, model, model number, article, item, product, name, size]
  type: [type, bearing type, Bauart, Lagerart, Typ, lagertyp, category]
  maker: [maker, manufacturer, brand, make, Hersteller, tillverkare, fabrikat]
  design: [design]
  closure: [closure, seal, seals, sealing, Abdichtung]
  estimated: [estimated]
  d: [d, bore, bore diameter, inner diameter, inside diameter, inner dia, Bohrung, Innendurchmesser, innerdiameter, håldiameter, ID]
  D: [D, outside diameter, outer diameter, outside, outer dia, OD, Außendurchmesser, ytterdiameter]
  T: [T, overall width, total width, H, height, Höhe]  # where it is filled, it is the width
  B: [B, width, Breite, bredd, bredde, W]
  r_min: [r min, rs min, r12 min, r, chamfer]
  C: [C, Cr, C dyn, dynamic load rating, basic dynamic load rating, dynamic rating, dynamic load, dynamic capacity, dynamic, dyn, dyn C,
      dynamische Tragzahl, Tragzahl dyn, dynamiskt bärighetstal]
  C0: [C0, C0r, Co, Cor, C stat, static load rating, basic static load rating, static rating, static load, static capacity, static, stat, stat C0,
       statische Tragzahl, Tragzahl stat, statiskt bärighetstal]
  Ca: [Ca]  # the ratings of thrust bearings, where they have columns of their own
  C0a: [C0a, Coa]
  C_low: [C low]
  C0_low: [C0 low]
  Pu: [Pu, Cu, Cur, Cua, fatigue load limit, fatigue limit, Ermüdungsgrenzbelastung]
  n_grease: [n grease, grease speed, speed grease, limiting speed grease, grease]
  n_oil: [n oil, oil speed, speed oil, limiting speed oil, oil]
  n_limit: [n limit, n lim, limiting speed, speed limit, max speed, maximum speed, n max, nG, Grenzdrehzahl, gränsvarvtal]
  n_ref: [n ref, reference speed, thermal speed rating, nB, Bezugsdrehzahl, referensvarvtal]
  mass: [mass, weight, Masse, Gewicht, vikt, m]
  e: [e]
  "Y": ["Y"]
  Y0: [Y0]
  Y1: [Y1]
  Y2: [Y2]
  f0: [f0]
  a: [a]
  da_min: [da min]
  Da_max: [Da max]
  contact_angle: [contact angle, alpha, α, Druckwinkel]

# Other names for types, beside our own.
type_names:
  deep_groove_ball: [deep groove, DGBB, Rillenkugellager, spårkullager]
  self_aligning_ball: [self aligning, Pendelkugellager]
  angular_contact_ball: [angular contact, ACBB, Schrägkugellager]
  four_point_ball: [four point contact ball, four point contact, Vierpunktlager]
  insert_ball: [insert, Y bearing]
  cylindrical_roller: [cylindrical, CRB, Zylinderrollenlager]
  full_complement_roller: [full complement cylindrical roller, double row full complement cylindrical roller]
  needle_roller: [needle, Nadellager]
  drawn_cup_needle_roller: [drawn cup]
  spherical_roller: [SRB, Pendelrollenlager]
  tapered_roller: [taper roller, tapered, TRB, Kegelrollenlager]
  toroidal_roller: [CARB]
  thrust_ball: [ball thrust, Axialrillenkugellager]

closure_names:
  open: [open, none, "no", offen]
  shields: [shields, shielded, 2Z, ZZ, 2RZ, non contact seals]
  contact_seals: [contact seals, sealed, seals, 2RS, 2RS1, 2RSH, 2RSR, DDU, LLU]

# Our judgement. Each range is well outside what the typical ratings span, so it catches slips and not good bearings.
plausible:
  against_typical: {C: [0.5, 1.8], C0: [0.4, 2.5]}
  rating_per_area: {C: [2, 400], C0: [1, 2000]}  # N per mm² of D·B, for sizes without a typical row
  C0_per_C: [0.15, 10]
  C0_per_Pu: [3, 150]
  speed_times_mean_diameter: [10000, 4000000]  # mm/min
  mass_per_solid_ring: [0.1, 2]
  dimension_mismatch: 0.06  # mm, so that inches with three decimals pass
  width_mismatch: 0.04  # of the standard width; makers round the width of tapered bearings differently
  ranges: {d: [0.5, 5000], D: [1, 6000], B: [0.5, 2000], e: [0.05, 2.5], "Y": [0.2, 8], Y0: [0.1, 8], Y1: [0.3, 8], Y2: [0.4, 12],
           f0: [5, 20], contact_angle: [5, 90]}
  # The contact angle fixes each product e·Y; a figure more than a fifth off belongs to another column.
  e_times_factor:
    tapered_roller: {"Y": 0.6}
    spherical_roller: {Y1: 0.675, Y2: 1.005}
    self_aligning_ball: {Y1: 0.63, Y2: 0.975}
  e_times_factor_margin: 0.2

# Types whose width differs between makers for one designation.
width_varies: [insert_ball, double_direction_thrust_ball]
