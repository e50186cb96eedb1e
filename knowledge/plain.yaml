# Constants of the plain bearing methods. Which method applies, and every margin, is in rules/plain-*.yaml.

# The bands of plain-clearance.csv (johnson-metall): m/s and MPa.
clearance_table:
  bore_class: H8
  middle_speed_from: 0.5
  middle_speed_to: {oil: 5, grease: 1.0}
  medium_pressure: [5, 10]

# Least permissible film in µm, by diameter up to (mm) and sliding speed up to (m/s). ISO 7902-3, recalled.
least_film:
  speeds: [1, 3, 10, 30]
  diameters: {63: [3, 4, 5, 7, 10], 160: [4, 5, 7, 9, 12], 400: [6, 7, 9, 11, 14], 1000: [8, 9, 11, 13, 16]}

# Recalled: the middle of 15 to 20 W/(m²·K) and of 15 to 20 times B·d; ρ·c in J/(m³·K).
heat: {transfer: 17.5, area_factor: 17.5, oil_capacity: 1.8e+6}
oil_density: 890  # kg/m³ at 15.6 °C, a common figure between 860 and 980 (astm-density)

# E in GPa, α in 10⁻⁶/K (ntn). The shaft is steel.
metals:
  steel: {modulus: 206, expansion: 12}
  cast_iron: {modulus: 100, expansion: 10.5}
  light_alloy: {modulus: 71, expansion: 21}

# By kind of material. The wall is `share` of the bore plus `plus` mm, up to `most` (judgement).
# Friction without a full film is the middle of the suppliers' range; with oil it is our estimate.
kinds:
  cast_bronze: {wall: {share: 0.05, plus: 2.5}, thin_wall: {share: 0.025, plus: 1}, friction: 0.115}
  white_metal: {wall: {share: 0.1, plus: 2.5}, thin_wall: {share: 0.03, plus: 1}, friction: 0.115}
  solid_lubricant: {wall: {share: 0.07, plus: 2.5}, thin_wall: {share: 0.05, plus: 1.5}, friction: 0.16}
  sintered: {wall: {share: 0.08, plus: 1.5}, thin_wall: {share: 0.06, plus: 1}, friction: 0.075}
  wrapped: {wall: {share: 0.04, plus: 0.25, most: 2.5}, friction: 0.115}
  plastic_lined: {wall: {share: 0.04, plus: 0.25, most: 2.5}, friction: 0.14}
friction_with_oil: 0.05

# Bores to propose, in mm (judgement).
bores: [4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 1000]
washer: CuSn7Zn4Pb7  # the thrust washer beside a white metal bearing (judgement)
