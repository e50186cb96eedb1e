name: Spherical roller bearing under much thrust
source: Fa/Fr = 0.5 is above the bearing's e of 0.24. The warning is our judgement.
speed: 300 rpm
axial_load: 5 kN
positions:
  A: {bearing: 22212, radial_load: 10 kN}
expect:
  designs.0.findings: {some: [{code: one_row_unloaded, severity: warning}]}
