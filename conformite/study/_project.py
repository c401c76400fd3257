"""The project, and what its designer declares."""

from typing import Annotated, Literal

from conformite.study._fields import Choices, Declaration, Flag, Id, OneOrMore, Section, Words, about

ZONES = Choices(rural=("rurale", "rural"), urban=("urbaine", "urban", "urbain"))
SUPPLIES = Choices(
    gravity=("gravitaire", "gravity", "gravité"), pumped=("pompage", "pumped", "pompée", "pompé")
)
SCOPES = Choices(
    system=("système d’eau", "water system", "système", "saep"),
    fire=("défense incendie", "fire defence", "incendie"),
    indoor=("réseaux intérieurs", "indoor installations", "intérieur"),
)

Zone = Annotated[Literal["rural", "urban"], ZONES]
Scope = Annotated[Literal["system", "fire", "indoor"], SCOPES]


class Project(Section):
    name: Words = about("Nom du projet", "Project name", default=...)
    reference: Id | None = about("Référence du projet", "Project reference")
    location: Words | None = about("Localité", "Location")
    designer: Words | None = about("Auteur de l’étude", "Designer")
    zone: Zone = about("Zone", "Zone", default=...)
    supply: Annotated[Literal["gravity", "pumped"], SUPPLIES] | None = about(
        "Mode d’alimentation", "Kind of supply"
    )
    scope: Annotated[tuple[Scope, ...], OneOrMore] | None = about("Périmètre", "Scope", min_length=1)
    extension: Flag | None = about("Extension d’un système existant", "Extension of an existing system")
    existing_works: Flag | None = about("Des ouvrages existent déjà", "Some works already exist")


class PumpingEquipment(Section):
    pump_set: Declaration | None = about("Groupe électropompe", "Pump set")
    power_supply: Declaration | None = about(
        "Groupe électrogène ou ligne électrique", "Generator or power line"
    )
    control_panel: Declaration | None = about("Tableau de commande", "Control panel")
    regulation: Declaration | None = about(
        "Manostat, horloge et robinet à flotteur", "Pressure switch, timer and float valve"
    )
    riser: Declaration | None = about("Colonne montante", "Riser")
    air_valve: Declaration | None = about("Ventouse à deux fonctions", "Two-function air valve")
    check_valves: Declaration | None = about("Clapets anti-retour", "Check valves")
    isolating_valve: Declaration | None = about("Vanne de sectionnement", "Isolating valve")


class Declarations(Section):
    influence_zone: Declaration | None = about(
        "Maisons comptées dans la zone d’influence", "Houses counted in the zone of influence"
    )
    local_study: Declaration | None = about("Étude locale des besoins", "Local study of needs")
    site_survey: Declaration | None = about(
        "Reconnaissance des sols et des ouvrages enterrés", "Survey of soils and buried works"
    )
    air_valve_functions: Declaration | None = about(
        "Ventouses à trois fonctions", "Three-function air valves"
    )
    water_treatment: Declaration | None = about(
        "Traitement aux normes du MSPP", "Treatment to the MSPP’s standards"
    )
    chlorination: Declaration | None = about(
        "Chloration au HTH aux réservoirs", "HTH chlorination at the tanks"
    )
    chlorine_shelter: Declaration | None = about(
        "Abri pour le chlore et le matériel", "Shelter for chlorine and equipment"
    )
    no_suction: Declaration | None = about(
        "Ni aspiration ni retour d’eau chez les abonnés", "No suction or backflow from customers"
    )
    sidewalks: Declaration | None = about("Conduites sous les trottoirs", "Pipes under the pavements")
    route: Declaration | None = about(
        "Tracé court, par les voies publiques", "Short route, along public ways"
    )
    alternatives: Declaration | None = about("Variantes à un système long", "Alternatives to a long system")
    whole_system: Declaration | None = about(
        "Extension étudiée avec tout le système", "Extension studied with the whole system"
    )
    reuse: Declaration | None = about("Réemploi des ouvrages en bon état", "Reuse of sound works")
    community_validation: Declaration | None = about(
        "Schéma validé par la population", "Scheme validated by the population"
    )
    economic_study: Declaration | None = about(
        "Étude économique du refoulement", "Economic study of the pumping main"
    )
    pumping_equipment: PumpingEquipment = about(
        "Station de pompage", "Pumping station", default=PumpingEquipment.model_construct()
    )
