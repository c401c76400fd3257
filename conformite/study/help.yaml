# What a field's label leaves unsaid, by model and field. It names no regulatory number: those stand in rules/.
Study.format: {fr: Ne pas modifier., en: Do not change.}
Study.sources: {fr: "Sources, forages et prises d’eau.", en: "Springs, boreholes and intakes."}
Study.installations: {fr: Seulement pour vérifier la plomberie d’un bâtiment., en: Only to check a building’s plumbing.}
Study.fire: {fr: Seulement si le projet traite de l’incendie., en: Only if the design deals with fire.}
Study.declarations: {fr: Ce qu’aucun calcul ne peut montrer., en: What no calculation can show.}
Study.declared: {fr: "Vos propres résultats, que le rapport met en regard des nôtres.", en: "Your own results, which the report sets beside ours."}
Project.reference: {fr: "Le numéro du dossier, auquel se rattachent les dérogations.", en: "The file number, which derogations are tied to."}
Project.zone: {fr: Elle décide des règles applicables., en: It decides which rules apply.}
Project.supply: {fr: Pompage dès que la ressource est pompée., en: Pumped as soon as the source is pumped.}
Project.scope:
  fr: "Laissez vide pour juger tout ce que l’étude décrit. Sinon : système, incendie, intérieur."
  en: "Leave blank to judge all that the study describes. Otherwise: system, fire, indoor."
Project.existing_works: {fr: "Captage, réservoir ou conduites déjà en place.", en: "An intake, a tank or pipes already in place."}
Demand.population: {fr: "Celle d’aujourd’hui. À défaut, comptez les maisons.", en: "That of today. Failing that, count the houses."}
Demand.houses: {fr: Dans la zone d’influence du système., en: Within the system’s zone of influence.}
Demand.persons_per_household: {fr: Seulement avec un nombre de maisons., en: Only with a number of houses.}
Demand.household_survey: {fr: Pour justifier un foyer plus petit que celui du fascicule., en: To support a household smaller than the fascicule’s.}
Demand.growth_percent: {fr: "En pour cent : écrivez 3 pour 3 %.", en: "In per cent: write 3 for 3 %."}
Demand.growth_model: {fr: "Géométrique par défaut ; linéaire en zone rurale seulement.", en: "Geometric by default; linear in a rural zone only."}
Demand.growth_local_data: {fr: Pour justifier un taux inférieur au taux national., en: To support a rate below the national one.}
Demand.horizon_years: {fr: "Une durée, et non une année du calendrier.", en: "A duration, not a calendar year."}
Demand.consumption_l_person_day: {fr: Sans les pertes., en: Without the losses.}
Demand.consumption_survey:
  fr: Pour justifier, en ville ou par branchement, une consommation inférieure à celle du fascicule.
  en: To support, in a town or by connection, a consumption below the fascicule’s.
Demand.port_au_prince_standing: {fr: Laissez vide ailleurs., en: Leave blank elsewhere.}
Demand.connections: {fr: Seulement si les besoins sont estimés par branchement., en: Only if needs are estimated by connection.}
Demand.non_domestic_m3_day: {fr: "Écoles, santé, marchés, ateliers. Écrivez 0 s’il n’y en a pas.", en: "Schools, health, markets, workshops. Write 0 if there are none."}
Demand.losses_percent: {fr: "En pour cent : écrivez 35 pour 35 %.", en: "In per cent: write 35 for 35 %."}
Demand.peak_day_factor: {fr: En ville seulement., en: In a town only.}
Demand.peak_hour_factor: {fr: Débit de l’heure de pointe sur débit moyen., en: The flow of the peak hour over the mean flow.}
Demand.peak_measurements: {fr: "Pour justifier, en ville, des coefficients hors des plages du fascicule.", en: "To support, in a town, factors outside the fascicule’s ranges."}
Demand.service_hours_day: {fr: Heures de distribution par jour., en: Hours of supply a day.}
Source.id: {fr: "Celui du nœud du modèle, s’il y figure.", en: "That of the model’s node, if it has one."}
Source.low_flow_l_s:
  fr: "Le plus faible de l’année. Pour un réseau existant, le débit garanti."
  en: "The lowest of the year. For an existing network, the guaranteed flow."
Source.pumping_hours_day: {fr: Pour une ressource pompée., en: For a pumped source.}
Source.at_tank: {fr: Oui si le modèle n’a donc pas d’adduction., en: Yes if the model therefore has no adduction.}
Source.tank: {fr: "Sans adduction, s’il y a plusieurs réservoirs.", en: "With no adduction, if there are several tanks."}
Source.guaranteed_head_m: {fr: "Pour un réseau existant : altitude plus pression.", en: "For an existing network: elevation plus pressure."}
Source.artesian: {fr: Si l’eau en sort sans pompe., en: If water comes out of it with no pump.}
Source.measurements: {fr: Une ligne par visite., en: One row a visit.}
Source.turbidity_treatment: {fr: Décantation ou filtration., en: Settling or filtration.}
Source.gauging_method: {fr: Pour une source., en: For a spring.}
Source.spring_works: {fr: Pour une source., en: For a spring.}
Source.flood_flow: {fr: Pour une source., en: For a spring.}
Source.upstream_of_settlements: {fr: Pour une rivière., en: For a river.}
Source.surface_protection: {fr: Pour un puits., en: For a well.}
Source.intake_temperature_c: {fr: Pour un lac., en: For a lake.}
Source.borehole_diameter_in: {fr: "Pour un forage, en pouces.", en: "For a borehole, in inches."}
Source.test_steps: {fr: "Pour un forage, dans l’ordre de l’essai.", en: "For a borehole, in the order of the test."}
Source.constant_test_h: {fr: Pour un forage., en: For a borehole.}
Source.test_annexed: {fr: Pour un forage., en: For a borehole.}
Storage.id: {fr: "Celui du nœud du modèle, s’il y figure.", en: "That of the model’s node, if it has one."}
Storage.volume_m3: {fr: Entre le niveau bas et le trop-plein., en: Between the low level and the overflow.}
Storage.low_level_m:
  fr: Une altitude. Seulement si le modèle le dessine comme une bâche à niveau fixe.
  en: An elevation. Only if the model draws it as a reservoir, at a fixed level.
Layout.file:
  fr: "Le nom du fichier, dans le même dossier. Dans EPANET : Fichier > Exporter > Réseau."
  en: "The file’s name, in the same folder. In EPANET: File > Export > Network."
Layout.all_in_roughness: {fr: Sinon les pertes singulières sont ajoutées., en: Otherwise singular losses are added.}
Layout.pipes: {fr: Ce que le modèle ne dit pas des conduites., en: What the model does not say of the pipes.}
Layout.air_valves: {fr: Ne citez que celles que le projet prévoit., en: List only those that the design provides.}
Layout.washouts: {fr: Ne citez que celles que le projet prévoit., en: List only those that the design provides.}
Layout.roughness_mm: {fr: "Seulement sans modèle EPANET : la rugosité, ou bien C.", en: "Only with no EPANET model: the roughness, or else C."}
Layout.hazen_williams_c: {fr: "Seulement sans modèle EPANET : C, ou bien la rugosité.", en: "Only with no EPANET model: C, or else the roughness."}
Layout.nodes: {fr: Seulement sans modèle EPANET., en: Only with no EPANET model.}
Layout.links: {fr: Seulement sans modèle EPANET., en: Only with no EPANET model.}
PipeGroup.ids: {fr: "Laissez vide pour toutes ; une ligne qui en cite l’emporte.", en: "Leave blank for all; a row that names some outranks it."}
PipeProperties.role: {fr: "Vide, il est déduit du réseau.", en: "If blank, it is inferred from the network."}
PipeProperties.nominal_diameter_mm: {fr: 'Par exemple 63, DN 100 ou 1"1/2.', en: 'For instance 63, DN 100 or 1"1/2.'}
PipeProperties.pipe_class: {fr: "SDR 17, Sch 40, C40… Facultative si la PN est donnée.", en: "SDR 17, Sch 40, C40… Optional if the rating is given."}
PipeProperties.inches: {fr: Inutile si le diamètre est écrit en pouces., en: Not needed if the size is written in inches.}
PipeProperties.cover_m: {fr: Du sol au dessus du tuyau., en: From the ground to the top of the pipe.}
Kiosk.node: {fr: Le nœud du modèle où il se trouve., en: The model’s node where it stands.}
NodeRow.elevation_m: {fr: "Sol pour un nœud, radier pour un réservoir, eau pour une ressource ou un brise-charge.", en: "Ground for a junction, floor for a tank, water for a source or a break-pressure tank."}
NodeRow.demand_l_s: {fr: "En pointe, à l’horizon.", en: "At the peak, at the horizon."}
NodeRow.minimum_level_m: {fr: "Réservoir : au-dessus du radier.", en: "Tank: above the floor."}
NodeRow.maximum_level_m: {fr: "Réservoir : au-dessus du radier.", en: "Tank: above the floor."}
NodeRow.x_m: {fr: "Facultatif, pour la carte.", en: "Optional, for the map."}
NodeRow.y_m: {fr: "Facultatif, pour la carte.", en: "Optional, for the map."}
LinkRow.inner_diameter_mm: {fr: "Vide, il est tiré du catalogue.", en: "If blank, it comes from the catalogue."}
LinkRow.roughness: {fr: "Si elle diffère de celle du réseau, dans la même formule.", en: "If it differs from the network’s, under the same law."}
LinkRow.pump_flow_l_s: {fr: "Pour une pompe : son point de fonctionnement.", en: "For a pump: its duty point."}
LinkRow.pump_head_m: {fr: "Pour une pompe : son point de fonctionnement.", en: "For a pump: its duty point."}
Fire.detailed_method: {fr: "Sinon, les besoins des bâtiments sont calculés sans être jugés.", en: "Otherwise buildings’ needs are computed and not judged."}
Fire.road_distances: {fr: Seulement là où la voie ne suit pas les conduites., en: Only where the road does not follow the pipes.}
Building.family: {fr: Pour une habitation., en: For a dwelling.}
Building.erp_type: {fr: "M magasins, R écoles, U santé, V culte, W bureaux…", en: "M shops, R schools, U health, V worship, W offices…"}
Building.area_m2: {fr: Pour des bureaux ou un ERP., en: For offices or a public building.}
Building.compartments: {fr: Pour un site industriel., en: For an industrial site.}
Zone.storage_height_m: {fr: "Vide, elle est tirée de la hauteur du bâtiment.", en: "If blank, it comes from the building’s height."}
Installation.supply_node: {fr: Au lieu des pressions., en: In place of the pressures.}
PipeSection.rise_m: {fr: "Du début à la fin de ce tronçon ; 0 s’il est plat.", en: "From the start to the end of this section; 0 if it is level."}
Study.packs: {fr: "aep-practice, nf-p41-204, dtu-60.11, hot-water. Sans effet sur le verdict.", en: "aep-practice, nf-p41-204, dtu-60.11, hot-water. No effect on the verdict."}
Study.pumps: {fr: "Pour le paquet aep-practice. Ce qui est vide vient du modèle.", en: "For the pack aep-practice. What is blank comes from the model."}
Study.hot_water: {fr: Pour le paquet hot-water., en: For the pack hot-water.}
Study.prices: {fr: "Par mètre de conduite, par m³ de réservoir, ou à l’unité.", en: "For a metre of pipe, a m³ of tank, or one item."}
Demand.categories: {fr: Ils sont comptés si les besoins non domestiques restent vides., en: They are counted if the non-domestic needs are left blank.}
Demand.hourly_pattern: {fr: "À partir de minuit, de moyenne 1.", en: "From midnight, averaging 1."}
Source.pumping_start_h: {fr: "Pour la courbe des cumuls, si le pompage n’est pas continu.", en: "For the mass curve, if pumping is not continuous."}
Pump.id: {fr: "Celui de la pompe du modèle, si elle y figure.", en: "That of the model’s pump, if it has one."}
Pump.hours_day: {fr: Pour une pompe de reprise qui ne tourne pas tout le jour., en: For a relay pump that does not run all day.}
Pump.suction_lift_m: {fr: Négative pour une pompe en charge., en: Negative for a flooded suction.}
Installation.collective: {fr: "Internat, caserne : sans simultanéité, et par une méthode détaillée.", en: "A boarding school or barracks: no simultaneity, and a detailed method."}
Installation.carries_hot_water: {fr: Pour la formule de Flamant en eau chaude., en: For Flamant’s hot-water formula.}
Installation.base_flows: {fr: "Avec NF P 41-204 ; NF par défaut.", en: "With NF P 41-204; NF by default."}
Installation.hot_and_cold: {fr: "Leur débit compte deux fois ; par exemple washbasin, shower.", en: "Their flow counts twice; for instance washbasin, shower."}
Installation.unit_loss_m_m: {fr: Retenue là où elle dépasse la perte calculée., en: Used where it exceeds the computed loss.}
Installation.singular_percent: {fr: "Pour les tronçons sans accessoires, si c’est plus que le fascicule.", en: "For sections with no fittings, if it is more than the fascicule’s."}
Installation.pn_bar: {fr: Donne le diamètre intérieur hors des tableaux 8 à 10., en: Gives the bore outside tables 8 to 10.}
HotWater.installation: {fr: "Son identifiant : elle donne le débit et les déperditions.", en: "Its id: it gives the flow and the heat losses."}
Dwelling.fixtures: {fr: "Évier, lavabo, douche, bidet, baignoire, petite baignoire, bac à laver, lave-linge.", en: "Kitchen sink, washbasin, shower, bidet, bath, short bath, laundry tub, washing machine."}
DeclaredFigures.figures: {fr: Tout chiffre de l’étude que nous recalculons., en: Any figure of the study that we recompute.}
DeclaredFigure.element: {fr: "Son identifiant ; installation/tronçon pour un tronçon intérieur.", en: "Its id; installation/section for an indoor section."}
DeclaredFigure.figure: {fr: Voir la liste des grandeurs., en: See the list of figures.}
PipeProperties.existing: {fr: conformite suggest ne la change pas., en: conformite suggest leaves it as it is.}
