# The kinds of seal, with their limits: rubbing speed in m/s and temperature in °C. A seal without contact has none.
none: {name: no seal, contact: false}
gap: {name: narrow gap, contact: false}
labyrinth: {name: labyrinth, contact: false}
splash_ring: {name: oil thrower ring, contact: false}
flinger: {name: flinger, contact: false}
baffle_plate: {name: grease baffle plate, contact: false}
lamellar_rings: {name: lamellar rings, contact: false}
shields: {name: shields (2Z), contact: false, integral: true}
felt: {name: felt ring, contact: true, speed: 4, temperature: 100, source: skf-2018}
lip:
  name: radial lip seal
  contact: true
  speed: 12
  temperature: 100
  source: fag-adjacent-parts
  FKM: {speed: 32, temperature: 200, source: makers}
v_ring:
  name: V-ring
  contact: true
  speed: 12
  temperature: 100
  source: fag-adjacent-parts
  FKM: {speed: 12, temperature: 200, source: makers}
spring_washer: {name: sprung sealing washer, contact: true, speed: 5, source: judgement}
contact_seals:
  name: contact seals (2RS)
  contact: true
  integral: true
  temperature: 100
  source: skf-2018
  FKM: {temperature: 200, source: skf-2018}
