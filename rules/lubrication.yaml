# Grease or oil, and which.
rules:
  - id: lubricant.grease
    then: {set: {lubricant: grease}}
    because: Grease is simpler to keep in and helps to seal, and nothing here calls for oil.
    source: skf-2018
  - id: lubricant.closed-bearing
    when: {stated_closure: [shields, contact_seals]}
    then: {set: {lubricant: grease}}
    priority: 3
    because: A closed bearing comes filled with grease.
    source: fag-adjacent-parts
  - id: lubricant.insert
    when: {type: insert_ball}
    then: {set: {lubricant: grease}}
    priority: 3
    because: A housing unit is sealed and greased.
    source: skf-selection
  - id: lubricant.oil-is-there
    when: {oil_in_machine: true}
    then: {set: {lubricant: oil}}
    priority: 1
    because: The machine holds oil already.
    source: skf-2018
  - id: lubricant.oil-grade-stated
    when: {stated_grade: {known: true}}
    then: {set: {lubricant: oil}}
    priority: 1
    because: A viscosity grade without a method is taken to mean oil.
    source: judgement
  - id: lubricant.oil-at-both-ends
    when: {oil_at_other_end: true}
    then: {set: {lubricant: oil}}
    priority: 1
    because: One lubricant serves both bearings of a shaft.
    source: judgement
  - id: lubricant.too-fast-for-grease
    when: {grease_speed_used: {over: 1}}
    then: {set: {lubricant: oil}}
    priority: 2
    because: The speed is above the bearing's grease speed.
    source: skf-2018
  - id: lubricant.too-fast-at-this-load
    when: {grease_ndm_used: {over: 1}}
    then: {set: {lubricant: oil}}
    priority: 2
    because: At this load n·dm is above what is recommended for grease.
    source: skf-2018
  - id: lubricant.too-hot-for-grease
    when: {temperature: {over: 150}, speed: {at_least: 10}}
    then: {set: {lubricant: oil}}
    priority: 2
    because: Grease ages within days at this temperature, and oil can carry heat away.
    source: judgement
  - id: lubricant.roller-thrust-wants-oil
    when: {type: [spherical_roller_thrust, needle_roller_thrust], ndm: {over: 20000}}
    then: {set: {lubricant: oil}}
    priority: 2
    because: These bearings slide as well as roll, and most makers rate them for oil only.
    source: typical-ratings

  - id: base-oil.mineral
    then: {set: {base_oil: mineral}}
    because: Plain mineral oil serves rolling bearings at ordinary temperatures.
    source: machine-elements-no
  - id: base-oil.hot
    when: {temperature: {over: 100}}
    then: {set: {base_oil: synthetic}}
    priority: 1
    because: Mineral oil ages quickly above about 100 °C; synthetic oil is for such extremes.
    source: judgement
  - id: base-oil.cold
    when: {ambient_temperature: {below: -25}}
    then: {set: {base_oil: synthetic}}
    priority: 1
    because: Mineral oil grows too stiff for a start below about −25 °C.
    source: judgement
  - id: grade.usual-range
    then: {set: {thinnest_oil: 32, thinnest_grease: 100, thickest_oil: 460}}
    because: Oils from VG 32, and greases from VG 100, up to VG 460 are the ones commonly stocked.
    source: judgement
  - id: grade.fast-and-fine
    when: {speed: {over: 6000}}
    then: {set: {thinnest_oil: 15, thinnest_grease: 22}}
    priority: 1
    because: At high speed a thick oil only makes heat.
    source: judgement
