# Bush materials, with their limits where no full oil film carries the load.
#
# pressure (moving), static_pressure and film_pressure are in MPa, speed in m/s, pv in MPa·m/s, temperature in °C,
# modulus in GPa, expansion in 10⁻⁶/K. Suppliers differ widely, so a limit may be a pair: above the first figure
# a design gets a warning, above the second it fails. `NAME_with_LUBRICANT` replaces a limit for that lubricant.
# Figures come from `source`, except those named under `estimated` (ours, from a like material) or `recalled`.
# `kind` is what the rules speak of, and picks the wall and the friction in plain.yaml. `hardness` leans the clearance.
# Only a material that is `offered` is proposed; any may be stated, by its key or one of its `names`.

CuSn7Zn4Pb7: &red_brass
  title: leaded gunmetal CuSn7Zn4Pb7
  names: [CuSn7Pb6Zn4, CuSn7ZnPb, CC493K, Rg7, C93200, SAE 660, bronze, gunmetal, red brass]
  kind: cast_bronze
  hardness: soft
  offered: true
  lubricants: [grease, oil]
  source: bush-suppliers
  pressure: [21, 25]
  static_pressure: 45
  speed: [0.5, 3.8]
  speed_with_oil: 3.8
  pv: 1.75
  pv_with_oil: [1.75, 2.6]
  film_pressure: [7, 25]
  temperature: [-40, 250]
  modulus: 100
  expansion: 18.5
  recalled: [film_pressure]

CuSn12: &tin_bronze
  <<: *red_brass
  title: tin bronze CuSn12
  names: [CuSn11Pb2, CuSn12Pb, CuSn12Ni2, CuSn11P, CC483K, tin bronze]
  hardness: hard
  shaft_hardness: 300 HB
  pressure: 27
  static_pressure: [60, 65]
  pv_with_oil: 1.75
  temperature: [-40, 260]
  estimated: [speed, lowest_temperature]

CuSn14:
  <<: *tin_bronze
  title: tin bronze CuSn14
  names: []
  offered: false
  estimated: [pressure, static_pressure, speed, lowest_temperature, temperature, modulus, expansion]

CuSn10Pb10:
  <<: *red_brass
  title: cast lead bronze CuSn10Pb10
  names: [CuPb10Sn10, CuPb10Sn, lead bronze]
  offered: false
  pv_with_oil: 1.75
  modulus: 75
  estimated: [pressure, static_pressure, speed, lowest_temperature, temperature]

aluminium_bronze:
  <<: *tin_bronze
  title: aluminium bronze C95400
  names: [C95400, CuAl11Fe4, aluminum bronze]
  pressure: [28, 31]
  static_pressure: [60, 100]
  speed: [1.1, 6.1]
  speed_with_oil: [1.1, 6.1]
  pv: [1.75, 4.4]
  pv_with_oil: [1.75, 4.4]
  modulus: 107
  expansion: 16.2
  estimated: [static_pressure, lowest_temperature, temperature]

manganese_bronze:
  <<: *tin_bronze
  title: manganese bronze C86300
  names: [C86300]
  pressure: 55
  static_pressure: [100, 150]
  speed: [1.3, 20]
  speed_with_oil: [1.3, 20]
  pv: [1.75, 5.3]
  pv_with_oil: [1.75, 5.3]
  estimated: [static_pressure, lowest_temperature, temperature, modulus, expansion]

wrapped_bronze:
  title: wrapped bronze CuSn8
  names: [CuSn8]
  kind: wrapped
  hardness: hard
  offered: true
  lubricants: [grease]
  source: bush-suppliers
  pressure: [40, 60]
  static_pressure: [120, 150]
  speed: [1.0, 2.5]
  pv: 1.75
  temperature: [-40, 150]
  modulus: 100
  expansion: 18
  estimated: [pv, modulus, expansion]

steel_backed_lead_bronze:
  title: lead bronze CuPb10Sn10 on steel
  names: [CuPb10Sn10 on steel, bimetal]
  kind: wrapped
  hardness: soft
  lubricants: [grease, oil]
  source: bush-suppliers
  pressure: [40, 60]
  static_pressure: 150
  speed: 5
  pv: 2.8
  pv_with_oil: 10
  film_pressure: [7, 25]
  temperature: [-40, 150]
  modulus: 206
  expansion: 12
  estimated: [pressure, lowest_temperature, temperature]
  recalled: [film_pressure]

sintered_bronze:
  title: oil-filled sintered bronze
  names: [sintered, oil-filled, oil-filled sintered bronze, porous bronze]
  kind: sintered
  offered: true
  lubricants: [none]
  source: bush-suppliers
  pressure: 10
  static_pressure: 20
  speed: 5
  pv: [1.16, 1.75]  # the lower from a test without added oil
  temperature: [-10, 90]
  modulus: 50
  expansion: 18
  estimated: [modulus]
  recalled: [expansion]

solid_lubricant: &plugged
  title: brass CuZn25Al5 with solid lubricant plugs
  names: [CuZn25Al5, CuZn25Al6Fe3Mn3, graphite bronze, plugged bronze]
  kind: solid_lubricant
  hardness: hard
  offered: true
  lubricants: [none, grease]
  source: bush-suppliers
  pressure: 100
  static_pressure: 150
  speed: [0.3, 0.5]
  pv: [1.5, 1.8]
  temperature: [-100, 300]
  modulus: 100
  expansion: 18.5
  estimated: [modulus, expansion]

solid_lubricant_gunmetal:
  <<: *plugged
  title: gunmetal CuSn6Zn6Pb3 with solid lubricant plugs
  names: [CuSn6Zn6Pb3]
  hardness: soft
  pressure: 60
  static_pressure: 60
  speed: [0.5, 2]
  pv: 0.5
  temperature: [-40, 350]
  estimated: [static_pressure, lowest_temperature, modulus, expansion]

plastic_lined:
  title: PTFE-lined steel
  names: [PTFE, PTFE composite, plastic]
  kind: plastic_lined
  offered: true
  lubricants: [none]
  source: ptfe-bushes
  pressure: 80
  static_pressure: 250
  speed: 2
  pv: 1.75
  temperature: [-200, 250]
  modulus: 206
  expansion: 12

# White metal needs a full oil film, so it has no limits without one.
SnSb11Cu6: &white_metal
  title: tin-based white metal SnSb11Cu6
  names: [B83, white metal, babbitt, tin white metal]
  kind: white_metal
  hardness: soft
  offered: true
  lubricants: [oil]
  source: bush-suppliers
  shaft_hardness: 170 HB
  film_pressure: [5, 15]
  film_speed: 50
  temperature: [-20, 140]
  modulus: 206  # of the steel shell
  expansion: 12
  estimated: [lowest_temperature]
  recalled: [film_pressure]

PbSn10:
  <<: *white_metal
  title: lead-based white metal PbSn10
  names: [PbSb15Sn10, lead white metal]
  offered: false
  film_pressure: [5, 8.3]
  film_speed: 6
  estimated: [film_pressure, film_speed, lowest_temperature]
  recalled: []
