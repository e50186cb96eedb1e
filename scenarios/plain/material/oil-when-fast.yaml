name: Too fast for grease
speed: 450 rpm
load_direction: indeterminate
positions:
  A:
    radial_load: 100 N
    bearing: {type: plain, d: 55, material: steel_backed_lead_bronze}
expect:
  designs.0.positions.A.lubricant: oil
