"""The study as a whole."""

from conformite.study._demand import Demand
from conformite.study._fields import Format, Number, Section, about
from conformite.study._fire import Fire
from conformite.study._indoor import Installation
from conformite.study._layout import Layout
from conformite.study._project import Declarations, Project
from conformite.study._resource import Source, Storage


class DeclaredFigures(Section):
    """The study's own results, under the names of the result's `quantities`."""

    population_horizon: Number | None = about(
        "Population à l’horizon", "Population at the horizon", "persons"
    )
    daily_needs_m3: Number | None = about("Besoins journaliers", "Daily needs", "m3/day")
    daily_production_m3: Number | None = about("Production journalière", "Daily production", "m3/day")
    peak_flow_l_s: Number | None = about("Débit de pointe", "Peak flow", "l/s")
    storage_required_m3: Number | None = about("Stockage requis", "Storage required", "m3")


class Study(Section):
    """A drinking-water design. Only the project's name and zone are required."""

    format: Format = about("Version du format", "Format version", default=1)
    project: Project = about("Projet", "Project", default=...)
    demand: Demand | None = about("Demande", "Demand")
    sources: tuple[Source, ...] | None = about("Ressources en eau", "Water sources")
    storage: tuple[Storage, ...] | None = about("Réservoirs", "Tanks")
    network: Layout | None = about("Réseau", "Network")
    fire: Fire | None = about("Défense incendie", "Fire defence")
    installations: tuple[Installation, ...] | None = about(
        "Installations intérieures", "Indoor installations"
    )
    declarations: Declarations = about("Déclarations", "Declarations", default=Declarations.model_construct())
    declared: DeclaredFigures | None = about("Résultats annoncés par l’étude", "The study’s own results")

    def scope(self) -> tuple[str, ...]:
        """What the verdict covers: as declared, or else what the study has sections for."""
        described = {
            "system": self.demand or self.sources or self.storage or self.network,
            "fire": self.fire,
            "indoor": self.installations,
        }
        chosen = self.project.scope or [name for name, section in described.items() if section] or ["system"]
        return tuple(name for name in described if name in chosen)

    def needs_model(self) -> bool:
        """Whether something in the scope rests on the network's hydraulics."""
        fire = self.fire is not None and (self.fire.defence == "network" or bool(self.fire.hydrants))
        indoor = any(installation.supply_node for installation in self.installations or ())
        return any({"system": True, "fire": fire, "indoor": indoor}[name] for name in self.scope())
