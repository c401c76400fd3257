"""The study's pumps, set against the model's: the weaker pump and the poorer main govern."""

from dataclasses import dataclass, field, replace

import numpy as np

from conformite._text import Text
from conformite.hydraulics._graph import Graph
from conformite.hydraulics._pump_curve import pump_lift
from conformite.scheme._matching import paired
from conformite.scheme._works import Works, disagreement
from conformite.study._model import Study
from conformite.study._network import Links, Mask, Network
from conformite.study._practice import Pump

_ROUNDING = 1.02


@dataclass(frozen=True)
class Pumps:
    """`stated` is by link. `absent` are the study's pumps that may be any of several in the model."""

    stated: dict[int, Pump]
    absent: tuple[str, ...]
    mains: dict[int, Mask] = field(default_factory=dict)  # from a pump to its tank, with no consumer between
    notes: list[Text] = field(default_factory=list)


def match_pumps(study: Study, network: Network, graph: Graph, consumers: Mask) -> Pumps:
    links, junctions = network.links, network.nodes.is_junction
    modelled = {links.ids[link]: link for link in np.flatnonzero(links.is_pump).tolist()}
    stated = {modelled[pump.id]: pump for pump in study.pumps or () if pump.id in modelled}
    lone = [pump for pump in study.pumps or () if pump.id not in modelled]
    free = [link for link in modelled.values() if link not in stated]
    notes = []
    if len(lone) == len(free) == 1:
        notes.append(paired(lone[0].id, links.ids[free[0]]))
        stated[free.pop()] = lone.pop()
    mains = {}
    for link in stated:
        reached = graph.reach(graph.marked([links.end[link]]) & junctions, ~links.is_pump, stop=~junctions)
        if not (reached & consumers).any():
            mains[link] = links.is_pipe & graph.touching(reached & junctions)
    return Pumps(stated, tuple(pump.id for pump in lone if free), mains, notes)


def with_pumps(network: Network, pumps: Pumps, works: Works, graph: Graph) -> Network:
    """What it changes is added to the notes of `pumps`."""
    links = network.links
    for link, pump in pumps.stated.items():
        if (main := pumps.mains.get(link)) is not None and main.any():
            links = _with_main(links, links.ids[link], pump, main, pumps.notes)
        if link in links.curves:
            links = _with_head(
                links, link, pump, _extra_lift_m(network, link, pumps, works, graph), pumps.notes
            )
    return network if links is network.links else replace(network, links=links)


def _with_main(links: Links, name: str, pump: Pump, main: Mask, notes: list[Text]) -> Links:
    bore_mm, length_m = float(links.diameter_mm[main].min()), float(links.length_m[main].sum())
    if pump.main_diameter_mm and pump.main_diameter_mm * _ROUNDING < bore_mm:
        what = Text("diamètre du refoulement", "bore of the main")
        notes += disagreement(name, what, pump.main_diameter_mm, bore_mm, "mm")
        links = replace(links, diameter_mm=np.where(main, pump.main_diameter_mm, links.diameter_mm))
    if pump.main_length_m and pump.main_length_m > length_m * _ROUNDING:
        what = Text("longueur du refoulement", "length of the main")
        notes += disagreement(name, what, pump.main_length_m, length_m, "m", worse=max)
        links = replace(links, length_m=links.length_m * np.where(main, pump.main_length_m / length_m, 1))
    return links


def _extra_lift_m(network: Network, link: int, pumps: Pumps, works: Works, graph: Graph) -> float:
    """How much higher than the model the study has the pump lift, from the low level to the top one."""
    pump, main, nodes = pumps.stated[link], pumps.mains.get(link), network.nodes
    if pump.static_head_m is None or main is None:
        return 0.0
    suction = graph.reach(graph.marked([graph.start[link]]), ~network.links.is_pump, stop=~nodes.is_junction)
    suction = suction if nodes.is_junction[graph.start[link]] else graph.marked([graph.start[link]])
    ends = [np.flatnonzero(own & ~nodes.is_junction).tolist() for own in (suction, graph.ends(main))]
    lows_m = [works.tanks[n].low_m if n in works.tanks else float(nodes.elevation_m[n]) for n in ends[0]]
    tops_m = [works.tanks[node].top_m for node in ends[1] if node in works.tanks]
    if not (lows_m and tops_m) or pump.static_head_m <= (lift_m := max(tops_m) - min(lows_m)) * _ROUNDING:
        return 0.0
    what = Text("hauteur géométrique", "static head")
    pumps.notes.extend(
        disagreement(network.links.ids[link], what, pump.static_head_m, lift_m, "m", worse=max)
    )
    return pump.static_head_m - lift_m


def _with_head(links: Links, link: int, pump: Pump, extra_lift_m: float, notes: list[Text]) -> Links:
    """The curve is lowered until it gives the study's head, at the study's flow or else at its own duty."""
    curve = links.curves[link]
    head_m = pump_lift(links, link)(pump.flow_l_s or curve[len(curve) // 2][0])
    factor = 1.0
    if pump.head_m and pump.head_m * _ROUNDING < head_m:
        notes += disagreement(links.ids[link], Text("hauteur", "head"), pump.head_m, head_m, "m")
        factor = pump.head_m / head_m
    if factor == 1 and not extra_lift_m:
        return links
    if len(curve) == 1:  # EPANET's three points for a duty, so that the lift comes off each of them
        curve = ((0.0, curve[0][1] * 4 / 3), curve[0], (2 * curve[0][0], 0.0))
    extra_lift_m = min(extra_lift_m, 0.99 * factor * curve[0][1])
    lowered = tuple((flow_l_s, factor * own_m - extra_lift_m) for flow_l_s, own_m in curve)
    return replace(links, curves={**links.curves, link: lowered})
