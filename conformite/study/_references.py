"""Checks of a study that span several fields, or the study and its model."""

from collections.abc import Iterator, Mapping

from conformite._errors import nearest, quoted
from conformite._text import Text
from conformite.documents._tree import Location
from conformite.study._fields import walk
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
    junctions = {name: i for name, i in nodes.index.items() if nodes.is_junction[i]}
    for rank, group in enumerate(layout.pipes):
        for position, name in enumerate(group.ids or ()):
            yield from _in_model(("network", "pipes", rank, "ids", position), name, pipes, _PIPE)
    for rank, kiosk in enumerate(layout.kiosks or ()):
        yield from _in_model(("network", "kiosks", rank, "node"), kiosk.node, junctions, _JUNCTION)
    for key in ("air_valves", "washouts"):
        for rank, name in enumerate(getattr(layout, key) or ()):
            yield from _in_model(("network", key, rank), name, nodes.index, _NODE)


def _in_model(location: Location, name: str, known: Mapping[str, int], what: Text) -> Faults:
    if name not in known:
        message = Text(
            "{name} n’est pas {what} du modèle.{hint}",
            "{name} is not {what} of the model.{hint}",
            name=quoted(name),
            what=what,
            hint=nearest(name, known if len(known) < 20_000 else ()),
        )
        yield location, message


_PIPE = Text("une conduite", "a pipe")
_NODE = Text("un nœud", "a node")
_JUNCTION = Text("un nœud de demande", "a junction")
