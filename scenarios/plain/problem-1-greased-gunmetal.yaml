# By hand: pv needs 29 mm, so 0.8·d = 44 mm decides and is rounded to 45. At 1.24 m/s the bush is beyond the grease
# table; its last column gives -0.18/-0.21 at 50 mm and -0.26/-0.29 at 75 mm, and 55 mm lies a fifth of the way. H8 is
# +46/0. 66 H7/p6 has a mean interference of 26.5 µm.
name: Hand-greased gunmetal bush in a machine tool
source: Slovenian machine elements exercises, plain bearing problem 1; it has no printed answer
speed: 430 rpm
lubrication: {method: grease}
positions:
  A:
    radial_load: 1800 N
    bearing: {type: plain, d: 55, material: CuSn7Pb6Zn4}
expect:
  status: ok
  designs.0.positions.A.B_mm: 45
  designs.0.positions.A.pressure_MPa: {near: 0.727, within: 1 %}
  designs.0.positions.A.sliding_speed_m_s: {near: 1.238, within: 1 %}
  designs.0.positions.A.pv: {near: 0.901, within: 1 %}
  designs.0.positions.A.regime: boundary
  designs.0.positions.A.bore_class: H8
  designs.0.positions.A.shaft_class: -0.196/-0.226
  designs.0.positions.A.clearance_um.min: 196
  designs.0.positions.A.clearance_um.max: 272
  designs.0.positions.A.bore_loss_um: {near: 21.2, within: 1 %}
  designs.0.positions.A.friction_W: {near: 256, within: 1 %}
  designs.0.findings:
    some:
    - code: outside_table
      severity: warning
      text: {contains: ends at 1 m/s}
    - {code: speed_over_limit, severity: warning}
    - {code: friction_heat_high, severity: warning}
    - {code: short_runs_only}
    - code: clearance_lean
      severity: note
      text: {contains: larger}
  designs.0.positions.A.instructions:
    some:
    - text: {contains: unloaded side}
    - text: {contains: shrinks the bore}
    - text: {contains: Ra 0.8}
