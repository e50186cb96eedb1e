# yaml-language-server: $schema=../../schemas/rules.schema.json
# An invented office's house rules. docs/rules.md goes through them.
rules:
  - id: house.c3-when-warm
    when: {type: deep_groove_ball, temperature: {at_least: 70 °C}, left_in_C3: {at_least: 0}}
    then: {set: {clearance: C3}}
    because: Warm machines get C3, so that one spare serves them all.
    source: Design standard DS-12

  - id: house.no-felt-in-the-wet
    when: {environment: wet}
    then:
      check:
        code: felt_in_the_wet
        title: Seal suits wash-down
        require: {seal: {not: felt}}
        fault: Felt soaks up water.
        remedy: Use a lip seal.
    because: Felt seals have failed on our washed machines.
    source: Design standard DS-12
