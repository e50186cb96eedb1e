name: Internal grinding spindle at very high speed
source: >-
  SKF: precision angular contact ball bearings for very high speeds. The catalogue has none, so they lead the
  candidates only.
speed: 24000 rpm
life: 5000 h
axial_load: 200 N
positions:
  A: {bore: 25 mm, radial_load: 300 N}
expect:
  candidates.0.positions.A.type: angular_contact_ball
  candidates.0.positions.A.in_catalogue: false
