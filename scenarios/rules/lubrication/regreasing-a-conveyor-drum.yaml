name: Conveyor drum in dirt, heavily loaded
source: Our judgement. P/C is 58.5/300 = 0.195, above the 0.15 that counts as heavy
speed: 60 rpm
environment: dirty
shock: moderate
positions:
  A: {radial_load: 45 kN, bearing: {designation: "22218", C: 300 kN}}
expect:
  designs.0.findings:
    some:
      - {code: relubrication_sooner, rule: grease.interval-in-dirt}
      - {code: relubrication_sooner, rule: grease.interval-under-heavy-load}
