# Advice on a plain bearing for the drawing office and the workshop.
rules:
  - id: bush.make.bore
    when: {bore_loss: {known: true}}
    then: {instruct: {topic: mounting, text: "Pressing in ({bush_housing_fit}/{outside_class}) shrinks the bore by about {bore_loss}. Machine it {machined_lower} to {machined_upper} over the nominal size and gauge it afterwards, or ream it to {bore_class} in place."}}
    because: The bore loses about 80 % of the interference.
    source: johnson-metall
  - id: bush.make.halves
    when: {housing: split, material_kind: [cast_bronze, solid_lubricant, white_metal], regime: {known: true}}
    then: {instruct: {topic: mounting, text: "Make the bush in halves, with the joint away from the load. Dowel them, and finish the bore with the cap tightened."}}
    because: Shells take their shape from the housing.
    source: judgement
  - id: bush.make.sintered
    when: {material_kind: sintered, regime: {known: true}}
    then: {instruct: {topic: mounting, text: "Press the bush in on a polished mandrel that leaves the bore at {bore_class}. Do not ream or degrease it."}}
    because: Cutting smears the pores shut, and solvent washes the oil out.
    source: judgement
  - id: bush.make.wrapped
    when: {material_kind: [wrapped, plastic_lined], regime: {known: true}}
    then: {instruct: {topic: mounting, text: "Press the bush in through a chamfer, with its seam away from the load. Do not machine the bore."}}
    because: The sliding layer is thin.
    source: judgement
  - id: bush.make.secure
    when: {shock: heavy, bush_interference: {over: 0}}
    then: {instruct: {topic: fixing, text: "Secure the bush against turning with a pin or retaining compound."}}
    because: A light press fit works loose under blows.
    source: judgement
  - id: bush.journal.hardness
    when: {shaft_hardness: {known: true}, regime: {known: true}}
    then: {instruct: {topic: seat, text: "The journal needs a hardness of at least {shaft_hardness}, and Ra {journal_roughness}."}}
    because: The shaft must be much harder than the bush, so that the cheaper part wears.
    source: bush-suppliers
  - id: bush.journal.finish
    when: {shaft_hardness: {known: false}, journal_roughness: {known: true}}
    then: {instruct: {topic: seat, text: "Grind the journal to Ra {journal_roughness}; a hardened one wears less."}}
    because: A rough journal files the bush away.
    source: judgement
  - id: bush.seat.spherical
    when: {seat: self_aligning}
    then: {instruct: {topic: housing, text: "Press the bush into a ring with a spherical outside. The ring needs room beyond the bush's outside diameter."}}
    because: The bush must be free to follow the shaft.
    source: judgement
  - id: bush.thrust.face
    when: {thrust_face: {known: true}}
    then: {instruct: {topic: fixing, text: "Take the thrust on a bronze flange or washer {thrust_face} across, against a ground shoulder; one for each direction of thrust."}}
    because: The bore of a bush carries no thrust.
    source: mechanics
  - id: bush.thrust.collars
    when: {role: [locating, floating], thrust_face: {known: false}}
    then: {instruct: {topic: fixing, text: "Hold the shaft along its axis with shoulders or collars that run against the bush's end, and leave end play."}}
    because: The bore of a bush does not locate the shaft.
    source: mechanics
  - id: bush.lubricate.grease
    when: {bush_lubricant: grease, regime: {known: true}}
    then: {instruct: {topic: lubrication, text: "Feed grease with EP additives through a hole and groove on the unloaded side, until fresh grease shows at the ends."}}
    because: A groove in the loaded zone takes away the surface that carries.
    source: judgement
  - id: bush.lubricate.oil
    when: {bush_lubricant: oil, regime: {known: true}}
    then: {instruct: {topic: lubrication, text: "Feed the oil into an axial groove on the unloaded side that stops short of the ends. Cut no groove in the loaded zone."}}
    because: A groove in the loaded zone drains the film.
    source: judgement
  - id: bush.lubricate.start
    when: {regime: full_film, pressure: {over: 2.5}}
    then: {instruct: {topic: lubrication, text: "The bearing rubs at each start and stop. Start it unloaded, or lift the shaft with jacking oil."}}
    because: There is no film until the shaft turns, and at this pressure the rubbing wears.
    source: recalled
  - id: bush.journal.strength
    when: {bending_stress: {over: 0}, regime: {known: true}}
    then: {instruct: {topic: seat, text: "Nominal bending stress at the journal is {bending_stress}, without notch effect. The shaft's strength is not checked."}}
    because: The figure is for information; sizing the shaft is outside this program.
    source: mechanics
  - id: bush.free-end.travel
    when: {role: non_locating, growth: {over: 0}, regime: {known: true}}
    then: {instruct: {topic: fixing, text: "Make the journal longer than the bush by the shaft's growth of {growth} and the length tolerances, so that no shoulder meets it."}}
    because: At the free end the shaft slides through the bush.
    source: mechanics
