"""The plumbing inside a building, as a tree of sections."""

from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import BeforeValidator, Field

from conformite.study import _spelling
from conformite.study._fields import (
    Amount,
    Choices,
    Flag,
    Id,
    Number,
    OneOrMore,
    Percent,
    Positive,
    Section,
    Size,
    Words,
    about,
    label,
)
from conformite.study._layout import Material

METHODS = Choices(
    load_units=("unités de charge", "load units"),
    nf_p41_204=("NF P 41-204", "NF P 41-204"),
    dtu_60_11=("DTU 60.11", "DTU 60.11"),
)

BASE_FLOWS = Choices(nf=("NF", "NF"), reef=("REEF", "REEF"))
LAWS = Choices(
    colebrook=("Colebrook", "Colebrook"),
    flamant=("Flamant, eau froide", "Flamant, cold water"),
    flamant_hot=("Flamant, eau chaude", "Flamant, hot water"),
)
_Taps = Annotated[int, Field(ge=0, le=100_000), BeforeValidator(_spelling.count)]


class Fixtures(Section):
    """How many of each fixture stand at the end of a section: table 7's, then the detailed methods'."""

    washbasin: _Taps = about("Lavabos", "Washbasins", default=0)
    hand_basin: _Taps = about("Lave-mains", "Hand basins", default=0)
    bidet: _Taps = about("Bidets", "Bidets", default=0)
    wc_cistern: _Taps = about("Réservoirs de chasse", "WC cisterns", default=0)
    kitchen_sink: _Taps = about("Éviers domestiques", "Kitchen sinks", default=0)
    washing_machine: _Taps = about("Lave-linge domestiques", "Washing machines", default=0)
    dishwasher: _Taps = about("Lave-vaisselle", "Dishwashers", default=0)
    shower: _Taps = about("Douches", "Showers", default=0)
    urinal_flush_valve: _Taps = about("Robinets de chasse d’urinoir", "Urinal flush valves", default=0)
    bath: _Taps = about("Baignoires domestiques", "Baths", default=0)
    garden_tap: _Taps = about("Robinets de jardin ou de garage", "Garden or garage taps", default=0)
    commercial_sink: _Taps = about("Éviers non domestiques", "Commercial sinks", default=0)
    commercial_bath: _Taps = about("Baignoires non domestiques", "Commercial baths", default=0)
    flush_valve: _Taps = about("Robinets de chasse DN 20", "Flush valves, DN 20", default=0)
    basin_jet: _Taps = about("Jets de lavabo collectif", "Jets of a group basin", default=0)
    heater_bath: _Taps = about("Baignoires sur chauffe-bain", "Baths on their own heater", default=0)
    laundry_tub: _Taps = about("Bacs à laver", "Laundry tubs", default=0)
    draw_off_tap: _Taps = about("Postes d’eau ½", "Draw-off taps, ½", default=0)
    large_draw_off_tap: _Taps = about("Postes d’eau ¾", "Draw-off taps, ¾", default=0)
    urinal_tap: _Taps = about("Urinoirs à robinet", "Urinals with a tap", default=0)
    urinal_cistern: _Taps = about("Urinoirs à réservoir", "Urinals with a cistern", default=0)


class Fittings(Section):
    stop_valve: _Taps = about("Robinets d’arrêt", "Stop valves", default=0)
    tee: _Taps = about("Tés et clapets", "Tees and check valves", default=0)
    elbow_90: _Taps = about("Coudes à 90°", "Elbows, 90°", default=0)
    elbow_45: _Taps = about("Coudes à 45°", "Elbows, 45°", default=0)
    gate_valve: _Taps = about("Vannes à passage intégral", "Full-bore valves", default=0)


FIXTURES = Choices(
    **{
        name: (label(Fixtures, name).render("fr"), label(Fixtures, name).render("en"))
        for name in Fixtures.model_fields
    }
)
if TYPE_CHECKING:
    _Fixture = str
else:
    _Fixture = Annotated[Literal[tuple(FIXTURES.words)], FIXTURES]
_Mixers = Annotated[tuple[_Fixture, ...], OneOrMore]
_Singular = Annotated[float, Field(ge=0, le=500), Percent(fraction_below=1)]


class PipeSection(Section):
    id: Id = about("Identifiant", "Id", default=...)
    upstream: Id | None = about(
        "Tronçon amont (vide pour le premier)", "Upstream section (blank for the first)"
    )
    material: Material | None = about(
        "Matériau, s’il diffère de l’installation", "Material, if not the installation’s"
    )
    size_mm: Size | None = about(
        "DN de l’acier, ou diamètre extérieur", "DN for steel, else the outer diameter", "mm"
    )
    inner_diameter_mm: Size | None = about(
        "Diamètre intérieur, hors des tableaux 8 à 10", "Inner diameter, outside tables 8 to 10", "mm"
    )
    length_m: Positive | None = about("Longueur du tronçon", "Length of the section", "m")
    rise_m: Number | None = about(
        "Dénivelée du tronçon (montée positive)", "Rise of the section (up is positive)", "m"
    )
    fixtures: Fixtures | None = about("Appareils au bout du tronçon", "Fixtures at the end of the section")
    other_flow_l_s: Positive | None = about(
        "Débit d’un appareil hors du tableau 7", "Flow of a fixture outside table 7", "l/s"
    )
    longest_use_min: Amount | None = about(
        "Plus longue utilisation continue", "Longest continuous use", "min"
    )
    hot_and_cold: _Mixers | None = about(
        "Appareils à eau chaude et froide, ici", "Fixtures with hot and cold water, here"
    )
    fittings: Fittings | None = about("Accessoires du tronçon", "Fittings of the section")
    unit_loss_m_m: Positive | None = about("Perte unitaire supposée, ici", "Assumed unit loss, here", "m/m")


class Installation(Section):
    id: Id = about("Identifiant", "Id", default=...)
    method: Annotated[Literal["load_units", "nf_p41_204", "dtu_60_11"], METHODS] = about(
        "Méthode de calcul", "Method of calculation", default="load_units"
    )
    material: Material | None = about("Matériau de l’installation", "Material of the installation")
    supply_pressure_bar: Amount | None = about(
        "Pression à l’entrée, en pointe", "Pressure at the inlet, at the peak", "bar"
    )
    static_pressure_bar: Amount | None = about(
        "Pression statique à l’entrée, si elle diffère", "Static pressure at the inlet, if it differs", "bar"
    )
    supply_node: Id | None = about("Nœud du réseau qui l’alimente", "Node of the network that feeds it")
    pipe_class: Words | None = about("Classe ou série", "Class or series")
    pn_bar: Positive | None = about("Pression nominale", "Pressure rating", "bar")
    collective: Flag | None = about(
        "Collectivité : tout coule à la fois", "Collective building: all runs at once"
    )
    base_flows: Annotated[Literal["nf", "reef"], BASE_FLOWS] | None = about("Débits de base", "Base flows")
    hot_and_cold: _Mixers | None = about(
        "Appareils à eau chaude et froide", "Fixtures with hot and cold water"
    )
    carries_hot_water: Flag | None = about("Ne porte que de l’eau chaude", "Carries only hot water")
    head_loss: Annotated[Literal["colebrook", "flamant", "flamant_hot"], LAWS] | None = about(
        "Formule de perte de charge", "Head-loss formula"
    )
    unit_loss_m_m: Positive | None = about("Perte unitaire supposée", "Assumed unit loss", "m/m")
    singular_percent: _Singular | None = about("Pertes singulières", "Singular losses", "%")
    design_velocity_m_s: Positive | None = about("Vitesse de conception", "Design velocity", "m/s")
    sections: tuple[PipeSection, ...] | None = about("Tronçons", "Sections")
