rules:
  - id: plain.not-sized
    then: {exclude: {types: {type: plain}}}
    because: Plain bearings are not sized.
    source: judgement
