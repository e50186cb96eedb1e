name: A housing unit on an undersize shaft
source: Makers ask for an h shaft under an insert bearing (recalled)
speed: 900 rpm
housing: separate
positions:
  A: {radial_load: 2 kN, bearing: UC 208, shaft_fit: d9}
expect:
  designs.0.findings: {some: [{code: insert_runs_out, severity: warning}]}
