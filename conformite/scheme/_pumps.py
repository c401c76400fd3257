"""The study's pumps, set against the model's: the weaker pump and the poorer main govern."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from conformite._units import HOURS_PER_DAY
from conformite.hydraulics import Graph, Schedule, commanded, full_curve, pump_lift
from conformite.scheme._matching import paired
from conformite.scheme._works import Source, Works, disagreement
from conformite.study import Curve, Links, Mask, Network, Pump, Study
from conformite.text import Text, measure, some

_ROUNDING = 1.02
_LIMITED = Text("{n}, {w}: only {v}, by its pump {p}.")


@dataclass(frozen=True)
class Pumps:
    """`stated` is by link. `absent` are the study's pumps that may be any of several in the model.

    `undrawn` has, by source, those that lift its water outside the model.
    """

    stated: dict[int, Pump]
    absent: tuple[str, ...]
    undrawn: dict[str, list[Pump]]
    mains: dict[int, Mask] = field(default_factory=dict)  # from a pump to its tank, with no consumer between
    notes: list[Text] = field(default_factory=list)
    stronger: set[int] = field(default_factory=set)  # those to which the study gives more head than the model


def match_pumps(study: Study, network: Network, works: Works, graph: Graph, consumers: Mask) -> Pumps:
    links, junctions = network.links, network.nodes.is_junction
    modelled = {links.ids[link]: link for link in np.flatnonzero(links.is_pump).tolist()}
    stated = {modelled[pump.id]: pump for pump in study.pumps or () if pump.id in modelled}
    lone = [pump for pump in study.pumps or () if pump.id not in modelled]
    free = [link for link in modelled.values() if link not in stated]
    bare = [
        source.id
        for source in works.sources
        if (source.in_tank or not modelled) and (source.lies_underground or source.hours is not None)
    ]
    undrawn = {pump.id: [pump] for pump in lone if pump.id in bare}
    lone, bare = [pump for pump in lone if pump.id not in undrawn], [s for s in bare if s not in undrawn]
    notes = []
    if len(lone) == len(free) == 1:
        notes.append(paired(lone[0].id, links.ids[free[0]]))
        stated[free.pop()] = lone.pop()
    elif lone and len(bare) == 1 and not free:
        undrawn[bare[0]], lone = lone, []
    mains = {}
    for link in stated:
        reached = graph.reach(graph.marked([links.end[link]]) & junctions, ~links.is_pump, stop=~junctions)
        if not (reached & consumers).any():
            mains[link] = links.is_pipe & graph.touching(reached & junctions)
    return Pumps(stated, tuple(pump.id for pump in lone if free or bare), undrawn, mains, notes)


def with_undrawn_pumps(works: Works, pumps: Pumps) -> Works:
    """A source gives no more than the study's pump lifts. Several pumps take turns."""

    def limited(source: Source) -> Source:
        own = pumps.undrawn.get(source.id)
        if not own:
            return source
        flow_l_s, hours = max(map(_lifted_l_s, own)), sum(pump.hours_day or math.inf for pump in own)
        for what, value, limit, unit in (
            (Text("flow"), source.low_l_s, flow_l_s, "l/s"),
            (Text("running hours"), source.hours or math.inf, hours, "h"),
        ):
            if limit < value:
                names = some([pump.id for pump in own])
                pumps.notes.append(_LIMITED.fill(n=source.id, w=what, p=names, v=measure(limit, unit)))
        if hours < math.inf:
            source = replace(source, hours=min(hours, source.hours or HOURS_PER_DAY))
        return replace(source, low_l_s=min(source.low_l_s, flow_l_s)) if source.low_l_s < math.inf else source

    return replace(works, sources=tuple(map(limited, works.sources)))


def _lifted_l_s(pump: Pump) -> float:
    if pump.head_m and pump.static_head_m and pump.head_m <= pump.static_head_m:
        return 0.0
    return pump.flow_l_s or math.inf


def with_pumps(network: Network, pumps: Pumps, works: Works, graph: Graph, *, strongest: bool) -> Network:
    """What it finds is added to `pumps`. With `strongest`, a pump has the greater of its two heads."""
    links = network.links
    for link, pump in pumps.stated.items():
        if (main := pumps.mains.get(link)) is not None and main.any():
            links = _with_main(links, links.ids[link], pump, main, pumps.notes)
        extra_lift_m = 0.0 if strongest else _extra_lift_m(network, link, pumps, works, graph)
        if curve := _curve(links, link, pump):
            by_curve = replace(network, links=replace(links, curves={link: curve}, power_kw={}))
            factor = _head_factor(by_curve, link, pumps, strongest)
            # A power with no flow in the study has no head to compare, so the study's stands.
            if factor != 1 or extra_lift_m or (link in links.power_kw and not pump.flow_l_s):
                curves = {**links.curves, link: _moved(curve, factor, extra_lift_m)}
                power_kw = {other: own for other, own in links.power_kw.items() if other != link}
                links = replace(links, curves=curves, power_kw=power_kw)
    return network if links is network.links else replace(network, links=links)


def _with_main(links: Links, name: str, pump: Pump, main: Mask, notes: list[Text]) -> Links:
    bore_mm, length_m = float(links.diameter_mm[main].min()), float(links.length_m[main].sum())
    if pump.main_diameter_mm and pump.main_diameter_mm * _ROUNDING < bore_mm:
        what = Text("bore of the main")
        notes += disagreement(name, what, pump.main_diameter_mm, bore_mm, "mm")
        links = replace(links, diameter_mm=np.where(main, pump.main_diameter_mm, links.diameter_mm))
    if pump.main_length_m and pump.main_length_m > length_m * _ROUNDING:
        what = Text("length of the main")
        notes += disagreement(name, what, pump.main_length_m, length_m, "m", worse=max)
        links = replace(links, length_m=links.length_m * np.where(main, pump.main_length_m / length_m, 1))
    return links


def _extra_lift_m(network: Network, link: int, pumps: Pumps, works: Works, graph: Graph) -> float:
    """How much higher than the model the study has the pump lift, from the low level to the top one."""
    pump, nodes = pumps.stated[link], network.nodes
    if pump.static_head_m is None:
        return 0.0
    sides = (graph.marked([end]) for end in (graph.start[link], graph.end[link]))
    reached = [
        own | graph.reach(own & nodes.is_junction, ~network.links.is_pump, stop=~nodes.is_junction)
        for own in sides
    ]
    ends = [np.flatnonzero(own & ~nodes.is_junction).tolist() for own in reached]
    lows_m = [works.tanks[n].low_m if n in works.tanks else float(nodes.elevation_m[n]) for n in ends[0]]
    tops_m = [works.tanks[node].top_m for node in ends[1] if node in works.tanks]
    if not (lows_m and tops_m) or pump.static_head_m <= (lift_m := max(tops_m) - min(lows_m)) * _ROUNDING:
        return 0.0
    what = Text("static head")
    pumps.notes.extend(
        disagreement(network.links.ids[link], what, pump.static_head_m, lift_m, "m", worse=max)
    )
    return pump.static_head_m - lift_m


def _curve(links: Links, link: int, pump: Pump) -> Curve | None:
    """A pump that is drawn by its power has its duty at the study's flow, or else at the study's head."""
    if link in links.curves:
        return links.curves[link]
    lift_m = pump_lift(links, link)
    if pump.flow_l_s:
        return ((pump.flow_l_s, lift_m(pump.flow_l_s)),)
    return ((lift_m(1) / pump.head_m, pump.head_m),) if pump.head_m else None


def _head_factor(network: Network, link: int, pumps: Pumps, strongest: bool) -> float:
    """What brings the curve to the study's head, at the study's flow or else at its own duty.

    A slowed pump's head in the study may be that of its own speed, or of its full speed.
    """
    links, pump, speed = network.links, pumps.stated[link], _top_speed(network, link)
    lift_m, curve = pump_lift(links, link), links.curves[link]
    own_m, full_m = (
        s**2 * lift_m(pump.flow_l_s / s if pump.flow_l_s else curve[len(curve) // 2][0])
        for s in (speed, max(speed, 1.0))
    )
    head_m = full_m if strongest else own_m
    if not pump.head_m or head_m <= 0:
        return 1.0
    if pump.head_m > full_m * _ROUNDING:
        pumps.stronger.add(link)
    if not (link in pumps.stronger if strongest else pump.head_m * _ROUNDING < head_m):
        return 1.0
    worse = max if strongest else min
    pumps.notes.extend(disagreement(links.ids[link], Text("head"), pump.head_m, head_m, "m", worse))
    return pump.head_m / head_m


def _top_speed(network: Network, link: int) -> float:
    links = network.links
    if link in links.speed_patterns:
        return float(network.patterns[links.speed_patterns[link]].max()) or 1.0
    action = Schedule(network, {}).most_open(link) if link in commanded(network) else links.setting[link]
    return 1.0 if isinstance(action, str) else float(action) or 1.0


def _moved(curve: Curve, factor: float, extra_lift_m: float) -> Curve:
    curve = full_curve(curve)  # so that the lift comes off each point
    extra_lift_m = min(extra_lift_m, 0.99 * factor * curve[0][1])
    return tuple((flow_l_s, factor * own_m - extra_lift_m) for flow_l_s, own_m in curve)
