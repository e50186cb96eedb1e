# What rules, tables and formulas rest on. `standing` tells the user how far to trust each:
# published, derived (our calculation), judgement (ours), recalled (not confirmed against a publication).
iso281: {standing: published, title: "ISO 281:2007, as adopted in GOST 18855-2013"}
iso76: {standing: published, title: "ISO 76, as adopted in GOST 18854-2013"}
iso286: {standing: published, title: "ISO 286-1, from makers' reprints and public tables"}
iso492: {standing: published, title: "Normal ring tolerances of ISO 492 and ISO 199, from the SKF, FAG and NTN catalogues"}
iso5753: {standing: published, title: "ISO 5753-1, from the SKF and NSK catalogues and GOST 24810"}
astm-viscosity: {standing: published, title: "ASTM D341 and D2270, from public implementations"}
astm-density: {standing: published, title: "ASTM D1250 for lubricating oils, as quoted by CheMost"}
skf-selection: {standing: published, title: "SKF general catalogue (Swedish edition): choice of bearing type, deep groove ball bearings"}
skf-2018: {standing: published, title: "SKF, Rolling bearings, PUB BU/P1 17000/1 EN, 2018"}
fag-adjacent-parts: {standing: published, title: "FAG catalogue (Swedish edition): design of adjacent parts"}
fag-hr1: {standing: published, title: "Schaeffler, Rolling Bearings HR 1, 2006"}
ntn: {standing: published, title: "NTN, Ball and Roller Bearings, CAT. No. 2203/E"}
makers: {standing: published, title: "General catalogues of SKF, FAG, NTN, NSK and NKE"}
specialist-makers: {standing: published, title: "Catalogues of THK, IKO, IBC, NBS and URB"}
machine-elements-no: {standing: published, title: "Norwegian machine elements text, chapter 7: rolling bearings"}
machine-elements-sl: {standing: published, title: "Slovenian machine elements exercises: bearings"}
roloff-matek: {standing: published, title: "Roloff/Matek, Maschinenelemente, table 14-3"}
grease-interval: {standing: published, title: "Rule of thumb from technische-antriebselemente.de, with SKF's corrections"}
johnson-metall: {standing: published, title: "Johnson Metall, TU 5240-01: clearance of bronze plain bearings"}
reynolds-solution: {standing: derived, title: "Numerical solution of the Reynolds equation for a full journal bearing, checked against Raimondi and Boyd"}
din31652: {standing: published, title: "Method of DIN 31652 for journal bearings, as described by BS-Wiki and INGGO"}
trumpler: {standing: published, title: "Trumpler's least film, from a public implementation that cites Shigley"}
bush-suppliers: {standing: published, title: "Bush and alloy data of SKF, ISB, SBS, Johnson Metall, Kemper, Orion, Diversified Bronze and other suppliers"}
ptfe-bushes: {standing: published, title: "SKF, Composite dry sliding bearings, table 2; pv from The Tribology Handbook"}
mechanics: {standing: derived, title: "Statics, geometry and beam theory"}
typical-ratings: {standing: derived, title: "Typical ratings, calculated across makers; no maker's own figures"}
maker-statistics: {standing: derived, title: "Our statistic over makers' product tables"}
user-catalogue: {standing: published, title: "The user's catalogue"}
judgement: {standing: judgement, title: "Our own judgement"}
recalled: {standing: recalled, title: "Recalled from practice, not confirmed against a publication"}
