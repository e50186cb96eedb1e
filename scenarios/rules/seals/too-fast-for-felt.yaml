name: Saw arbor in wood dust
source: >-
  At 7.6 m/s felt is beyond SKF's 4 m/s. FAG: lamellar rings seal against dust without rubbing.
speed: 2900 rpm
environment: dusty
positions:
  A: {bearing: 6210, radial_load: 2 kN}
expect:
  designs.0.positions.A.seal: lamellar_rings
