format: 1
facts:
  fast_for_us: {label: Fast by our standards, values: boolean}
rules:
  - id: house.fast
    when: {speed: {over: 900}}
    then: {set: {fast_for_us: true}}
    because: Our machines seldom run faster.
    source: Sample house standard
  - id: house.warm-hall
    then: {assume: {temperature: 70}}
    priority: 1
    because: The hall is warm.
    source: Sample house standard
  - id: house.tell-when-fast
    when: {fast_for_us: true, type: deep_groove_ball}
    then: {report: {code: house_speed, severity: note, text: "It runs at {speed}."}}
    because: Fast shafts are balanced before delivery.
    source: Sample house standard
  - id: house.no-needles
    then: {exclude: {types: {type: needle_roller}}}
    because: We do not stock them.
    source: Sample house standard
disable: [assume.temperature]
