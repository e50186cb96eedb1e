name: Rocker that swings a little, quickly
oscillation: {amplitude: 8, frequency: 4000}
positions:
  A: {radial_load: 300 N, bore: 30}
expect:
  designs:
    some:
    - {positions.A.type: plain}
