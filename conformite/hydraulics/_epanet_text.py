"""A `Network` as EPANET text, in litres a second and metres."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from conformite.study import CONSTANT, Curve, Mask, Network

_UNITY = "unity"
# In SI units EPANET 2.3 converts a pump's kilowatts to horsepower twice, which gives it a third more power.
_POWER_CORRECTION = 0.7457


@dataclass(frozen=True)
class Selection:
    """The nodes and links to write, in EPANET's order, and the names to give to all of them."""

    nodes: list[int]
    links: list[int]
    node_names: Sequence[str]
    link_names: Sequence[str]


def aliased(network: Network, kept: Mask) -> Selection:
    """The part of the network within `kept`, under ASCII names, since EPANET mishandles accented ids."""
    nodes, links = network.nodes, network.links
    node_groups = (nodes.kind == kind for kind in ("junction", "reservoir", "tank"))
    link_groups = (links.is_pipe, links.is_pump, ~links.is_pipe & ~links.is_pump)
    inside = kept[links.start] & kept[links.end]
    return Selection(
        [i for group in node_groups for i in np.flatnonzero(group & kept).tolist()],
        [i for group in link_groups for i in np.flatnonzero(group & inside).tolist()],
        [f"n{i}" for i in range(len(nodes.ids))],
        [f"l{i}" for i in range(len(links.ids))],
    )


def epanet_text(network: Network, selection: Selection) -> str:
    """Text that names no file, so that the solver reads and writes nothing else."""
    parts = (_series, _nodes, _links, _controls, _options)
    return "\n".join(line for part in parts for line in part(network, selection)) + "\n[END]\n"


def _pattern(index: int) -> str:
    return _UNITY if index == CONSTANT else f"p{index}"


def _series(network: Network, _: Selection) -> Iterator[str]:
    yield f"[PATTERNS]\n{_UNITY} 1"
    for index, pattern in enumerate(network.patterns):
        for first in range(0, len(pattern), 6):
            yield f"p{index} " + " ".join(map(repr, pattern[first : first + 6].tolist()))
    curves: dict[str, Curve] = {f"c{i}": curve for i, curve in network.links.curves.items()}
    curves |= {f"v{i}": tank.volume_curve for i, tank in network.nodes.tanks.items()}
    yield "[CURVES]"
    yield from (f"{name} {x} {y}" for name, curve in curves.items() for x, y in curve)


def _nodes(network: Network, selection: Selection) -> Iterator[str]:
    nodes, names, demands = network.nodes, selection.node_names, network.demands
    kind, elevation_m, kept = nodes.kind.tolist(), nodes.elevation_m.tolist(), set(selection.nodes)
    yield "[JUNCTIONS]"
    yield from (f"{names[i]} {elevation_m[i]}" for i in selection.nodes if kind[i] == "junction")
    yield "[RESERVOIRS]"
    for i in (i for i in selection.nodes if kind[i] == "reservoir"):
        pattern = _pattern(nodes.head_patterns[i]) if i in nodes.head_patterns else ""
        yield f"{names[i]} {elevation_m[i]} {pattern}"
    yield "[TANKS]"
    for i in (i for i in selection.nodes if kind[i] == "tank"):
        tank = nodes.tanks[i]
        levels = f"{tank.initial_m} {tank.minimum_m} {tank.maximum_m}"
        # EPANET 2.0 reads neither the placeholder nor the overflow column, so they stand only where needed.
        no_curve, overflow = ("*", "YES") if tank.overflows else ("", "")
        curve = f"v{i}" if tank.volume_curve else no_curve
        shape = f"{tank.diameter_m} {tank.minimum_volume_m3} {curve} {overflow}"
        yield f"{names[i]} {elevation_m[i]} {levels} {shape}"
    yield "[DEMANDS]"
    rows = zip(demands.node.tolist(), demands.base_l_s.tolist(), demands.pattern.tolist(), strict=True)
    yield from (f"{names[i]} {base} {_pattern(pattern)}" for i, base, pattern in rows if i in kept)
    yield "[EMITTERS]"
    yield from (f"{names[i]} {nodes.emitter[i]}" for i in np.flatnonzero(nodes.emitter).tolist() if i in kept)


def _links(network: Network, selection: Selection) -> Iterator[str]:
    links, names, nodes = network.links, selection.link_names, selection.node_names
    kind, start, end, status = (
        array.tolist() for array in (links.kind, links.start, links.end, links.status)
    )
    sizes = np.column_stack([links.length_m, links.diameter_mm, links.roughness, links.minor_loss]).tolist()
    others = [i for i in selection.links if kind[i] != "pipe"]

    def ends(i: int) -> str:
        return f"{names[i]} {nodes[start[i]]} {nodes[end[i]]}"

    yield "[PIPES]"
    for i in (i for i in selection.links if kind[i] == "pipe"):
        yield f"{ends(i)} {' '.join(map(repr, sizes[i]))} {'CV' if links.check_valve[i] else status[i]}"
    yield "[PUMPS]"
    for i in (i for i in others if kind[i] == "pump"):
        duty = f"POWER {links.power_kw[i] * _POWER_CORRECTION}" if i in links.power_kw else f"HEAD c{i}"
        pattern = f" PATTERN {_pattern(links.speed_patterns[i])}" if i in links.speed_patterns else ""
        yield f"{ends(i)} {duty} SPEED {links.setting[i]}{pattern}"
    yield "[VALVES]"
    for i in (i for i in others if kind[i] != "pump"):
        setting = f"c{i}" if kind[i] == "GPV" else links.setting[i]
        curve = f" c{i}" if kind[i] == "PCV" and i in links.curves else ""
        yield f"{ends(i)} {links.diameter_mm[i]} {kind[i]} {setting} {links.minor_loss[i]}{curve}"
    yield "[STATUS]"
    yield from (
        f"{names[i]} {status[i]}" for i in others if status[i] != ("OPEN" if kind[i] == "pump" else "ACTIVE")
    )
    if leaking := [i for i in selection.links if i in links.leaks]:
        yield "[LEAKAGE]"
        yield from (f"{names[i]} {links.leaks[i][0]} {links.leaks[i][1]}" for i in leaking)


def _controls(network: Network, selection: Selection) -> Iterator[str]:
    nodes, links = {None, *selection.nodes}, {None, *selection.links}
    node_names, link_names = selection.node_names, selection.link_names
    yield "[CONTROLS]"
    for control in network.controls:
        if control.node in nodes and control.link in links:
            # EPANET truncates a control's time, which it holds in hours, to whole seconds.
            when = f"AT {control.trigger} {control.value + 0.01} SECONDS"
            if control.node is not None:
                when = f"IF NODE {node_names[control.node]} {control.trigger} {control.value}"
            yield f"LINK {link_names[control.link]} {control.action} {when}"
    yield "[RULES]"
    for number, rule in enumerate(network.rules):
        if all(clause.node in nodes and clause.link in links for clause in rule):
            yield f"RULE r{number}"
            for clause in rule:
                node = "" if clause.node is None else f"NODE {node_names[clause.node]} "
                link = "" if clause.link is None else f"LINK {link_names[clause.link]} "
                yield f"{clause.word} {node}{link}{clause.rest}"


def _options(network: Network, _: Selection) -> Iterator[str]:
    times = network.times
    yield "[TIMES]"
    for name, time_s in (
        ("DURATION", times.duration_s),
        ("HYDRAULIC TIMESTEP", times.hydraulic_step_s),
        ("PATTERN TIMESTEP", times.pattern_step_s),
        ("PATTERN START", times.pattern_start_s),
        ("REPORT TIMESTEP", times.report_step_s),
        # Left to EPANET, the rule step of a very short hydraulic step is zero, and it divides by it.
        (
            "RULE TIMESTEP",
            times.rule_step_s
            or max(1, min(times.hydraulic_step_s, times.pattern_step_s, times.report_step_s) // 10),
        ),
        ("START CLOCKTIME", times.clock_start_s),
    ):
        yield f"{name} {time_s // 3600}:{time_s % 3600 // 60:02d}:{time_s % 60:02d}"
    yield "[REPORT]\nSUMMARY NO\n[OPTIONS]\nUNITS LPS"
    yield f"HEADLOSS {network.law}\nVISCOSITY {network.viscosity_m2_s}"
    yield f"EMITTER EXPONENT {network.emitter_exponent}"
    yield from (f"{name} {value}" for name, value in network.solver_options.items())
