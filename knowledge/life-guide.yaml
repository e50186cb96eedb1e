# Guide values for the required life, in hours, by `machine_class` (SKF, Rolling bearings, 2018).
# The upper end is assumed.
household: {title: "household and farm machines, instruments", hours: [300, 3000]}
intermittent: {title: "short or intermittent duty: hand tools, construction machines", hours: [3000, 8000]}
intermittent_reliable: {title: "intermittent duty that must be reliable: lifts, cranes", hours: [8000, 12000]}
daytime_part_load: {title: "8 hours a day at part load: gears, motors", hours: [10000, 25000]}
daytime_full_load: {title: "8 hours a day at full load: machine tools, fans, conveyors", hours: [20000, 30000]}
continuous: {title: "24 hours a day: pumps, compressors, hoists", hours: [40000, 50000]}
wind_turbine: {title: wind turbines, hours: [30000, 100000]}
waterworks: {title: "waterworks, kilns, ship propulsion", hours: [60000, 100000]}
power_plant: {title: "power plant, large electrical machines, mine pumps", hours: [100000, 200000]}
