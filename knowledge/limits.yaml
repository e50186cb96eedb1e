# Operating limits by bearing type. A mapping of numbers gives the value by series.

# Permitted misalignment in minutes of arc: `limit` is the most that a maker allows, `caution` the least.
misalignment:
  deep_groove_ball: {source: makers, limit: {"62": 10, "63": 10, "64": 10, other: 6}, caution: {"62": 5, "63": 5, "64": 5, other: 2}}
  double_row_deep_groove_ball: {source: judgement, limit: 2}
  self_aligning_ball: {source: skf-2018, limit: 150, closed: 90}
  angular_contact_ball: {source: ntn, limit: 3.4}
  double_row_angular_contact_ball: {source: judgement, limit: 2}
  four_point_ball: {source: judgement, limit: 2}
  insert_ball: {source: skf-2018, limit: 120}
  cylindrical_roller: {source: skf-2018, limit: {NU22: 3, NU23: 3, other: 4}}
  full_complement_roller: {source: judgement, limit: 3}
  needle_roller: {source: ntn, limit: 1.7, caution: 1}
  drawn_cup_needle_roller: {source: skf-2018, limit: 1}
  spherical_roller: {source: skf-2018, limit: 90, caution: 30}
  barrel_roller: {source: judgement, limit: 90}
  tapered_roller: {source: makers, limit: 4, caution: 2}
  toroidal_roller: {source: skf-2018, limit: 30}
  spherical_roller_thrust: {source: skf-2018, limit: 90}
  # Flat thrust bearings and crossed rollers take none; half a minute is what square shoulders still leave.
  other: {source: judgement, limit: 0.5}
  paired: {o: {source: skf-2018, limit: 2}, x: {source: skf-2018, limit: 4}}

# Least load as a share of a rating.
minimum_load:
  ball: {source: makers, of: C, share: 0.01}
  roller: {source: makers, of: C, share: 0.02}
  spherical_roller: {source: skf-2018, of: C0, share: 0.01}
  toroidal_roller: {source: skf-2018, of: C0, share: 0.007}
  # Only the part that does not depend on speed: the rest needs the maker's own factor.
  cylindrical_roller_thrust: &roller_thrust {source: skf-2018, of: C0, share: 0.0005}
  needle_roller_thrust: *roller_thrust
  spherical_roller_thrust: *roller_thrust
# Series 60, 62, 63 and NU 2 are published; the others are recalled, within the published ranges.
ball_kr: {"63": 0.03, "64": 0.035, "60": 0.025, "62": 0.025, "160": 0.02, "619": 0.02, "618": 0.015, other: 0.035}
cylindrical_kr: {NU10: 0.1, NU2: 0.15, NU3: 0.15, NU4: 0.15, NU22: 0.2, other: 0.25}

# Least Fa/Fr.
thrust_ratio:
  four_point_ball: {source: roloff-matek, least: 1.2}
  spherical_roller_thrust: {source: skf-2018, least: {"292": 1.82, "293": 2.0, other: 2.2}}
  angular_contact_thrust_ball: {source: specialist-makers, least: 2.17}

least_static_safety: {spherical_roller_thrust: 4, drawn_cup_needle_roller: 3, angular_contact_thrust_ball: 2.5}

# Largest thrust on deep groove bearings as a share of C0; the lower share also holds up to `small_bore`.
ball_thrust: {share: {"62": 0.5, "63": 0.5, "64": 0.5, "42": 0.5, "43": 0.5, other: 0.25}, small_bore: 12, small_share: 0.25}

# Thrust on the ribs of cylindrical roller bearings: the lowest of SKF's and FAG's rules.
ribs:
  heat:  # k1, k2
    cylindrical_roller: {oil: [1.5, 0.15], grease: [1, 0.1]}
    full_complement_roller: {oil: [1, 0.3], grease: [0.5, 0.15]}
  strength: {k: {NU2: 0.0045, NU22: 0.0045, NCF22: 0.0045, other: 0.0023}, m: {NU2: 1.5, NU22: 1.5, NCF22: 1.5, other: 1.7}}
  kS: {grease: 7.5, oil: 10}
  kB: {NU3: 23, NU23: 23, NU4: 23, NJG23: 23, other: 18}  # published for series 2, 22, 3 and 23
  share_of_radial: 0.4

speed:
  # Factors on the grease speed and on the limiting speed of the open bearing.
  closure: {shields: {grease: 1.0, limit: 0.75}, contact_seals: {grease: 0.67, limit: 0.47}}
  set: {factor: 0.8, source: recalled}
  # k is known at these two load angles only. Up to `least_outside` we keep to the catalogue.
  classic: {A: 500000, least_outside: 20, types: [deep_groove_ball, angular_contact_ball], angle: [0, 63.4], k: [1, 0.97]}

# Travel inside the bearing, each way, as a share of its width: cautious and typical.
travel:
  cylindrical_roller: {cautious: 0.03, typical: 0.06}
  full_complement_roller: {cautious: 0.03, typical: 0.06}
  needle_roller: {cautious: {NA69: 0.01, other: 0.02}, typical: 0.03}
  toroidal_roller: {cautious: 0.15, typical: 0.2}

# The lever by which a bearing resists a tilting moment, as factors on a, B and dm.
lever:
  o: {a: 2}
  x: {a: 2, B: -2}
  double_row_angular_contact_ball: {a: 1}
  double_row_deep_groove_ball: {B: 0.5}
  deep_groove_ball: {B: 1}  # in a pair
  crossed_roller: {dm: 1}
