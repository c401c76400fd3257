"""What the model's controls do to the works: which tanks they watch, and how full they let them get."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from conformite.hydraulics import Schedule, commanded
from conformite.scheme._ways import Place, Ways
from conformite.scheme._works import Works
from conformite.study import Control, Mask, Network
from conformite.text import Text


def reached(ways: Ways, suppliers: Iterable[Place], shut: list[int]) -> Mask:
    """The nodes of `ways.graph` that those outlets and pumps feed while those links are shut."""
    through = ways.passing.copy()
    through[shut] = False
    origins = (ways.node(place) for place in suppliers if place.kind != "lift" or place.rank not in shut)
    is_port = np.arange(len(ways.graph.around)) >= ways.first
    return ways.graph.reach(ways.graph.marked(origins), through, one_way=ways.directed, stop=is_port)


def cut_inlets(ways: Ways, shut: list[int]) -> list[int]:
    """The inlets that have no water while those links are shut."""
    sectors = {ways.sector[link] for link in shut}
    return [
        inlet
        for inlet in ways.inlets
        if ways.ports[inlet].sector in sectors
        and not reached(ways, ways.fed_by[Place("in", inlet)], shut)[ways.first + inlet]
    ]


def filled_tanks(network: Network, ways: Ways) -> dict[int, set[int]]:
    """For each link that controls act on, the tanks that its water can go on to."""
    found = {}
    for link in commanded(network):
        if network.links.is_pump[link]:
            firsts = [Place("lift", link)]
        else:
            around = [rank for rank in ways.inlets if ways.ports[rank].sector == ways.sector[link]]
            firsts = [Place("in", rank) for rank in cut_inlets(ways, [link]) or around]
        found[link] = {place.rank for first in firsts for place in ways.below(first) if place.kind == "work"}
    return found


def pressure_switches(network: Network, ways: Ways) -> tuple[Control, ...]:
    """The controls by which a pressure stops and starts a pump that only fills tanks.

    A steady case would leave such a pump off for good, so they are weighed apart.
    """
    nodes, links = network.nodes, network.links
    return tuple(
        control
        for control in network.controls
        if control.node is not None
        and nodes.is_junction[control.node]
        and links.is_pump[control.link]
        and ways.sector[control.link] not in ways.peopled
    )


def without_switches(network: Network, switches: tuple[Control, ...]) -> Network:
    if not switches:
        return network
    status, setting = network.links.status.copy(), network.links.setting.copy()
    started = [control.link for control in switches if control.action not in ("CLOSED", 0)]
    status[started], setting[started] = "OPEN", np.where(setting[started] > 0, setting[started], 1.0)
    controls = tuple(control for control in network.controls if control not in switches)
    return replace(network, links=replace(network.links, status=status, setting=setting), controls=controls)


def with_stop_levels(works: Works, ways: Ways, schedule: Schedule, freeboard_m: float) -> Works:
    """A tank holds only what lies between the levels at which controls stop its outlets and its inlets."""
    tanks, notes, nodes = dict(works.tanks), list(works.notes), schedule.network.nodes
    poured = {source.node for source in works.sources}
    for node, drawn in nodes.tanks.items() if schedule.links else ():
        low_m = min(_low_levels_m(node, ways, schedule), default=drawn.minimum_m)
        top_m = (
            drawn.maximum_m
            if node in poured
            else max(_top_levels_m(node, ways, schedule), default=drawn.maximum_m)
        )
        low_m = low_m if low_m > drawn.minimum_m + freeboard_m else drawn.minimum_m
        top_m = max(low_m, top_m) if top_m < drawn.maximum_m - freeboard_m else drawn.maximum_m
        held_m3 = replace(drawn, minimum_m=low_m, maximum_m=top_m).useful_volume_m3()
        if (low_m, top_m) != (drawn.minimum_m, drawn.maximum_m) and held_m3 < tanks[node].volume_m3:
            tanks[node] = replace(tanks[node], volume_m3=held_m3)
            notes.append(_STOPPED.fill(n=nodes.ids[node], a=low_m, b=top_m, v=held_m3))
    return replace(works, tanks=tanks, notes=tuple(notes))


def _top_levels_m(node: int, ways: Ways, schedule: Schedule) -> Iterator[float]:
    """One for each way into the tank."""
    is_pump, top_m = schedule.network.links.is_pump, schedule.network.nodes.tanks[node].maximum_m
    for inlet in ways.fed_by.get(Place("work", node), ()):
        sector = ways.ports[inlet.rank].sector
        valves = [link for link in schedule.links if ways.sector[link] == sector and not is_pump[link]]
        for place in ways.fed_by[inlet]:
            own = {*valves, place.rank} if place.kind == "lift" else set(valves)
            yield min(
                (schedule.levels_on_m(link, node)[1] for link in own & {*schedule.links}), default=top_m
            )


def _low_levels_m(node: int, ways: Ways, schedule: Schedule) -> Iterator[float]:
    """One for each link by which water leaves the tank, or for each pump that is all that it feeds."""
    low_m = schedule.network.nodes.tanks[node].minimum_m
    for outlet in ways.feeds.get(Place("work", node), ()):
        following, own = ways.feeds.get(outlet, ()), ways.ports[outlet.rank].links
        pumps = [place.rank for place in following if place.kind == "pump"]
        for link in pumps if len(pumps) == len(following) else own:
            yield schedule.levels_on_m(link, node)[0] if link in schedule.links else low_m


_STOPPED = Text("The controls keep the water of {n} between {a} and {b} m: it counts for only {v:1} m³.")
