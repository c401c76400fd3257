"""Checks of a study that span several fields, or the study and its model."""

from collections.abc import Collection, Iterator

from conformite._errors import nearest, quoted
from conformite._text import Text
from conformite.documents._tree import Location
from conformite.study._fields import walk
from conformite.study._fire import Fire
from conformite.study._indoor_references import installation_faults
from conformite.study._layout import Layout
from conformite.study._model import Study
from conformite.study._network import Network

Faults = Iterator[tuple[Location, Text]]


def reference_faults(study: Study, network: Network | None) -> Faults:
    yield from _repeated_ids(study)
    if study.network:
        yield from _conflicting_pipes(study.network)
    if study.network and network:
        yield from _unknown_ids(study.network, network)
    if study.fire:
        yield from _fire_ids(study.fire, network)
    for rank, installation in enumerate(study.installations or ()):
        yield from installation_faults(("installations", rank), installation)
        if network and installation.supply_node:
            at = ("installations", rank, "supply_node")
            yield from _among(at, installation.supply_node, _junctions(network), _JUNCTION)


def _repeated_ids(study: Study) -> Faults:
    seen = set()
    for location, value in walk(study):
        if location[-1:] == ("id",):
            if (location[:-2], value) in seen:
                yield location, Text("{id} figure deux fois.", "{id} appears twice.", id=quoted(value))
            seen.add((location[:-2], value))


def _conflicting_pipes(layout: Layout) -> Faults:
    """Two entries that disagree would make the verdict depend on their order."""
    given: dict[tuple[str | None, str], tuple[int, object]] = {}
    for rank, group in enumerate(layout.pipes):
        for key, value in group.model_dump(exclude={"ids"}, exclude_none=True).items():
            for pipe in group.ids or (None,):
                first, earlier = given.setdefault((pipe, key), (rank, value))
                if earlier != value:
                    message = Text(
                        "Contredit network.pipes[{n}], qui donne {v} pour {p}.",
                        "Contradicts network.pipes[{n}], which gives {v} for {p}.",
                        n=str(first),
                        v=earlier,
                        p=pipe or Text("toutes les conduites", "all pipes"),
                    )
                    yield ("network", "pipes", rank, key), message
                    break


def _unknown_ids(layout: Layout, network: Network) -> Faults:
    nodes, links = network.nodes, network.links
    pipes = {name: i for name, i in links.index.items() if links.is_pipe[i]}
    junctions = _junctions(network)
    for rank, group in enumerate(layout.pipes):
        for position, name in enumerate(group.ids or ()):
            yield from _among(("network", "pipes", rank, "ids", position), name, pipes, _PIPE)
    for rank, kiosk in enumerate(layout.kiosks or ()):
        yield from _among(("network", "kiosks", rank, "node"), kiosk.node, junctions, _JUNCTION)
    for key in ("air_valves", "washouts"):
        for rank, name in enumerate(getattr(layout, key) or ()):
            yield from _among(("network", key, rank), name, nodes.index, _NODE)


def _fire_ids(fire: Fire, network: Network | None) -> Faults:
    hydrants, points = set(fire.hydrants or ()), {point.id for point in fire.water_points or ()}
    junctions = _junctions(network) if network else hydrants
    for rank, name in enumerate(fire.hydrants or ()):
        yield from _among(("fire", "hydrants", rank), name, junctions, _JUNCTION)
    pairs = set()
    for rank, road in enumerate(fire.road_distances):
        yield from _among(("fire", "road_distances", rank, "start"), road.start, hydrants, _HYDRANT)
        yield from _among(("fire", "road_distances", rank, "end"), road.end, hydrants - {road.start}, _OTHER)
        if (pair := frozenset((road.start, road.end))) in pairs:
            yield (
                ("fire", "road_distances", rank),
                Text("Cette distance figure deux fois.", "This distance appears twice."),
            )
        pairs.add(pair)
    for rank, building in enumerate(fire.buildings or ()):
        for key, known, what in (("hydrants", hydrants, _HYDRANT), ("water_points", points, _WATER_POINT)):
            for position, name in enumerate(getattr(building, key) or ()):
                yield from _among(("fire", "buildings", rank, key, position), name, known, what)


def _junctions(network: Network) -> set[str]:
    return {name for name, i in network.nodes.index.items() if network.nodes.is_junction[i]}


def _among(location: Location, name: str, known: Collection[str], what: Text) -> Faults:
    if name not in known:
        message = Text(
            "{name} n’est pas {what}.{hint}",
            "{name} is not {what}.{hint}",
            name=quoted(name),
            what=what,
            hint=nearest(name, known if len(known) < 20_000 else ()),
        )
        yield location, message


_PIPE = Text("une conduite du modèle", "a pipe of the model")
_NODE = Text("un nœud du modèle", "a node of the model")
_JUNCTION = Text("un nœud de demande du modèle", "a junction of the model")
_HYDRANT = Text("un hydrant de fire.hydrants", "a hydrant of fire.hydrants")
_OTHER = Text("un autre hydrant de fire.hydrants", "another hydrant of fire.hydrants")
_WATER_POINT = Text("un point d’eau de fire.water_points", "a water point of fire.water_points")
