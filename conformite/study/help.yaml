# What a field's label leaves unsaid, by model and field. It names no regulatory number: those stand in rules/.
# These are messages: the catalogues translate them.
Study.format: Do not change.
Study.sources: Springs, boreholes and intakes.
Study.installations: Only to check a building’s plumbing.
Study.fire: Only if the design deals with fire.
Study.declarations: What no calculation can show.
Study.declared: Your own results, which the report sets beside ours.
Project.reference: The file number, which derogations are tied to.
Project.zone: It decides which rules apply.
Project.supply: Pumped as soon as the source is pumped.
Project.scope: 'Leave blank to judge all that the study describes. Otherwise: system, fire, indoor.'
Project.existing_works: An intake, a tank or pipes already in place.
Demand.population: That of today. Failing that, count the houses.
Demand.houses: Within the system’s zone of influence.
Demand.persons_per_household: Only with a number of houses.
Demand.household_survey: To support a household smaller than the fascicule’s.
Demand.growth_percent: 'In per cent: write 3 for 3 %.'
Demand.growth_model: Geometric by default; linear in a rural zone only.
Demand.growth_local_data: To support a rate below the national one.
Demand.horizon_years: A duration, not a calendar year.
Demand.consumption_l_person_day: Without the losses.
Demand.consumption_survey: To support, in a town or by connection, a consumption below the fascicule’s.
Demand.port_au_prince_standing: Leave blank elsewhere.
Demand.connections: Only if needs are estimated by connection.
Demand.non_domestic_m3_day: Schools, health, markets, workshops. Write 0 if there are none.
Demand.losses_percent: 'In per cent: write 35 for 35 %.'
Demand.peak_day_factor: In a town only.
Demand.peak_hour_factor: The flow of the peak hour over the mean flow.
Demand.peak_measurements: To support, in a town, factors outside the fascicule’s ranges.
Demand.service_hours_day: Hours of supply a day.
Source.id: That of the model’s node, if it has one.
Source.low_flow_l_s: The lowest of the year. For an existing network, the guaranteed flow.
Source.pumping_hours_day: For a pumped source.
Source.at_tank: Yes if the model therefore has no adduction.
Source.tank: With no adduction, if there are several tanks.
Source.guaranteed_head_m: 'For an existing network: elevation plus pressure.'
Source.artesian: If water comes out of it with no pump.
Source.measurements: One row a visit.
Source.turbidity_treatment: Settling or filtration.
Source.gauging_method: For a spring.
Source.spring_works: For a spring.
Source.flood_flow: For a spring.
Source.upstream_of_settlements: For a river.
Source.surface_protection: For a well.
Source.intake_temperature_c: For a lake.
Source.borehole_diameter_in: For a borehole, in inches.
Source.test_steps: For a borehole, in the order of the test.
Source.constant_test_h: For a borehole.
Source.test_annexed: For a borehole.
Storage.id: That of the model’s node, if it has one.
Storage.volume_m3: Between the low level and the overflow.
Storage.low_level_m: An elevation. Only if the model draws it as a reservoir, at a fixed level.
Layout.file: 'The file’s name, in the same folder. In EPANET: File > Export > Network.'
Layout.all_in_roughness: Otherwise singular losses are added.
Layout.pipes: What the model does not say of the pipes.
Layout.air_valves: List only those that the design provides.
Layout.washouts: List only those that the design provides.
Layout.roughness_mm: 'Only with no EPANET model: the roughness, or else C.'
Layout.hazen_williams_c: 'Only with no EPANET model: C, or else the roughness.'
Layout.nodes: Only with no EPANET model.
Layout.links: Only with no EPANET model.
PipeGroup.ids: Leave blank for all; a row that names some outranks it.
PipeProperties.role: If blank, it is inferred from the network.
PipeProperties.nominal_diameter_mm: For instance 63, DN 100 or 1"1/2.
PipeProperties.pipe_class: SDR 17, Sch 40, C40… Optional if the rating is given.
PipeProperties.inches: Not needed if the size is written in inches.
PipeProperties.cover_m: From the ground to the top of the pipe.
Kiosk.node: The model’s node where it stands.
NodeRow.elevation_m: Ground for a junction, floor for a tank, water for a source or a break-pressure tank.
NodeRow.demand_l_s: At the peak, at the horizon.
NodeRow.minimum_level_m: 'Tank: above the floor.'
NodeRow.maximum_level_m: 'Tank: above the floor.'
NodeRow.x_m: Optional, for the map.
NodeRow.y_m: Optional, for the map.
LinkRow.inner_diameter_mm: If blank, it comes from the catalogue.
LinkRow.roughness: If it differs from the network’s, under the same law.
LinkRow.pump_flow_l_s: 'For a pump: its duty point.'
LinkRow.pump_head_m: 'For a pump: its duty point.'
Fire.detailed_method: Otherwise buildings’ needs are computed and not judged.
Fire.road_distances: Only where the road does not follow the pipes.
Building.family: For a dwelling.
Building.erp_type: M shops, R schools, U health, V worship, W offices…
Building.area_m2: For offices or a public building.
Building.compartments: For an industrial site.
Zone.storage_height_m: If blank, it comes from the building’s height.
Installation.supply_node: In place of the pressures.
PipeSection.rise_m: From the start to the end of this section; 0 if it is level.
Study.packs: aep-practice, nf-p41-204, dtu-60.11, hot-water. No effect on the verdict.
Study.pumps: For the pack aep-practice. What is blank comes from the model.
Study.hot_water: For the pack hot-water.
Study.prices: For a metre of pipe, a m³ of tank, or one item.
Demand.categories: They are counted if the non-domestic needs are left blank.
Demand.hourly_pattern: From midnight, averaging 1.
Source.pumping_start_h: For the mass curve, if pumping is not continuous.
Pump.id: That of the model’s pump, if it has one.
Pump.hours_day: For a relay pump that does not run all day.
Pump.suction_lift_m: Negative for a flooded suction.
Installation.collective: 'A boarding school or barracks: no simultaneity, and a detailed method.'
Installation.carries_hot_water: For Flamant’s hot-water formula.
Installation.base_flows: With NF P 41-204; NF by default.
Installation.hot_and_cold: Their flow counts twice; for instance washbasin, shower.
Installation.unit_loss_m_m: Used where it exceeds the computed loss.
Installation.singular_percent: For sections with no fittings, if it is more than the fascicule’s.
Installation.pn_bar: Gives the bore outside tables 8 to 10.
HotWater.installation: 'Its id: it gives the flow and the heat losses.'
Dwelling.fixtures: Kitchen sink, washbasin, shower, bidet, bath, short bath, laundry tub, washing machine.
DeclaredFigures.figures: Any figure of the study that we recompute.
DeclaredFigure.element: Its id; installation/section for an indoor section.
DeclaredFigure.figure: See the list of figures.
PipeProperties.existing: conformite suggest leaves it as it is.
