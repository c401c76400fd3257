"""Where the water comes from, and where it is stored."""

from typing import Annotated, Literal

from conformite.study._fields import (
    Amount,
    Choices,
    Day,
    Declaration,
    Flag,
    HourOfDay,
    Hours,
    Id,
    Number,
    Positive,
    Section,
    about,
)

SOURCE_KINDS = Choices(
    spring=("source", "spring"),
    borehole=("forage", "borehole"),
    well=("puits", "well"),
    river=("rivière", "river"),
    lake=("lac", "lake", "barrage"),
    network=("réseau existant", "existing network", "réseau", "piquage"),
)
_Kind = Annotated[Literal["spring", "borehole", "well", "river", "lake", "network"], SOURCE_KINDS]


class Measurement(Section):
    date: Day | None = about("Date de la mesure", "Date of the measurement")
    flow_l_s: Amount | None = about("Débit mesuré", "Measured flow", "l/s")
    turbidity_ntu: Amount | None = about("Turbidité mesurée", "Measured turbidity", "NTU")


class PumpingStep(Section):
    flow_m3_h: Positive | None = about("Débit du palier", "Flow of the step", "m3/h")
    duration_h: Positive | None = about("Durée du palier", "Length of the step", "h")
    rest_h: Amount | None = about("Arrêt après le palier", "Rest after the step", "h")


class Source(Section):
    id: Id = about("Identifiant", "Id", default=...)
    kind: _Kind | None = about("Nature de la ressource", "Kind of source")
    low_flow_l_s: Amount | None = about(
        "Débit d’étiage ou d’exploitation", "Low-season or operating flow", "l/s"
    )
    pumping_hours_day: Hours | None = about("Durée de pompage", "Pumping hours", "h/day")
    pumping_start_h: HourOfDay | None = about(
        "Heure de début du pompage", "Hour at which pumping starts", "h"
    )
    at_tank: Flag | None = about(
        "Verse dans le réservoir sans adduction", "Flows into the tank with no adduction"
    )
    tank: Id | None = about("Réservoir où elle verse", "Tank that it flows into")
    guaranteed_head_m: Number | None = about("Cote piézométrique garantie", "Guaranteed head", "m")
    artesian: Declaration | None = about("Forage ou puits artésien", "Artesian borehole or well")
    measurements: tuple[Measurement, ...] | None = about(
        "Mesures de débit et de turbidité", "Flow and turbidity measurements"
    )
    turbidity_treatment: Declaration | None = about(
        "Traitement de la turbidité prévu", "Turbidity treatment planned"
    )
    gauging_method: Declaration | None = about(
        "Méthode de jaugeage et ses limites", "Gauging method and its limits"
    )
    spring_works: Declaration | None = about(
        "Chambre de captage et départ en PVC", "Spring chamber and PVC outlet"
    )
    flood_flow: Declaration | None = about(
        "Ouvrages prévus pour le débit de crue", "Works designed for the flood flow"
    )
    upstream_of_settlements: Declaration | None = about(
        "Prise en amont des habitations", "Intake upstream of settlements"
    )
    surface_protection: Declaration | None = about(
        "Puits protégé des pollutions de surface", "Well protected from surface pollution"
    )
    intake_temperature_c: Number | None = about(
        "Température de l’eau à la prise", "Water temperature at the intake", "°C"
    )
    borehole_diameter_in: Positive | None = about("Diamètre du forage", "Borehole diameter", "in")
    test_steps: tuple[PumpingStep, ...] | None = about(
        "Paliers de l’essai de pompage", "Steps of the pumping test"
    )
    constant_test_h: Amount | None = about(
        "Durée de l’essai à débit constant", "Length of the constant-rate test", "h"
    )
    test_annexed: Declaration | None = about(
        "Essai de pompage annexé à l’étude", "Pumping test annexed to the study"
    )


class Storage(Section):
    id: Id = about("Identifiant", "Id", default=...)
    volume_m3: Amount | None = about("Volume utile", "Useful volume", "m3")
    depth_m: Positive | None = about("Hauteur d’eau", "Depth of water", "m")
    low_level_m: Number | None = about("Cote du niveau bas", "Elevation of the low level", "m")
