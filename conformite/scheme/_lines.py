"""What each junction is on the way to: consumers, an inlet, or a pump's suction."""

from dataclasses import dataclass

import numpy as np

from conformite.hydraulics import Graph
from conformite.scheme._ways import Place, Ways
from conformite.scheme._works import Works
from conformite.study import Mask, Network


@dataclass(frozen=True)
class Lines:
    """Masks of junctions. One that is in none of the three lies on a dead end."""

    serving: Mask
    filling: Mask
    suction: Mask
    serving_links: Mask


def lines(network: Network, ways: Ways, works: Works, consumers: Mask) -> Lines:
    cut, node, pipes = ways.graph, ways.node, ways.passing
    drawn = cut.marked(np.flatnonzero(consumers))
    suppliers = {
        place for zone in ways.zones for place in zone.suppliers if not _is_relay(place, ways, works)
    }
    ends = drawn | cut.marked(map(node, suppliers))
    serving_links = cut.pruned(pipes, ends)
    serving = cut.reach(drawn, serving_links)
    ends |= cut.marked(node(place) for place in (*ways.feeds, *ways.fed_by) if place.kind in ("out", "lift"))
    inlets = cut.marked(node(Place("in", rank)) for rank in ways.inlets)
    suctions = cut.marked(node(Place("pump", pump)) for pump in ways.pumps)
    routes = cut.pruned(pipes, ends | inlets | suctions)
    filling = cut.reach(inlets, cut.pruned(pipes, ends | inlets)) & ~serving
    suction = cut.reach(suctions, routes) & ~serving & ~filling
    junctions = network.nodes.is_junction
    own = [mask[: ways.first] & junctions for mask in (serving, filling, suction)]
    return Lines(own[0], own[1], own[2], serving_links & cut.within(serving))


def _is_relay(place: Place, ways: Ways, works: Works) -> bool:
    """The inlet of a tank that a higher tank fills: water could flow back from it, but seldom does."""
    before = ways.fed_by.get(Place("in", place.rank), ()) if place.kind == "out" else ()
    from_tanks = all(other.kind == "out" and ways.ports[other.rank].node in works.tanks for other in before)
    return bool(before) and from_tanks and ways.passes_on(place.rank)


def fittings(network: Network, graph: Graph, dummy_m: float, stub_m: float) -> tuple[Mask, Mask]:
    """The links that only draw a work's pipework, and the junctions that are part of a tank's inlet.

    A dummy pipe is a short one at a valve, a pump or a work; or the drop from a valve into its tank.
    """
    nodes, links = network.nodes, network.links
    is_valve, is_tank = ~links.is_pipe & ~links.is_pump, nodes.kind == "tank"
    valve_outlet = graph.marked(links.end[is_valve])
    drop_m = np.abs(nodes.elevation_m[links.start] - nodes.elevation_m[links.end])
    drops = graph.touching(valve_outlet) & graph.touching(is_tank) & (links.length_m <= drop_m + stub_m)
    at_fitting = graph.touching(~nodes.is_junction | graph.ends(~links.is_pipe))
    dummies = links.is_pipe & (drops | (at_fitting & (links.length_m <= dummy_m)))
    return dummies, graph.reach(is_tank, dummies | is_valve) & nodes.is_junction
