"""Open surfaces that give and take finite flows, where EPANET knows only inexhaustible heads.

Each gate becomes a junction, joined by a stub to a reservoir of its own. With the stub open the gate holds
a head; with it shut, the junction's demand holds a flow. The model is solved again until every gate agrees
with its limits.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from conformite.study import Gate, Ints, Links, Network

_FLOW_L_S, _HEAD_M = 2e-3, 1e-3  # what a gate may be off by
STARVED_M = 100.0  # EPANET draws an unmet demand through a shut stub, at a head far below this
_STUB_M, _LEAST_STUB_MM = 0.1, 100.0
_STUB_ROUGHNESS = {"H-W": 140.0, "D-W": 0.1, "C-M": 0.01}


class Held(NamedTuple):
    """A gate holds a head or, with None, the flow that it takes. `forced`, it gives beyond its limit."""

    head_m: float | None
    flow_l_s: float = 0.0
    forced: bool = False


def split_ends(links: Links, nodes: int, parts: Sequence[tuple[int, Sequence[int]]]) -> tuple[Ints, Ints]:
    """The links' ends, once each node of `parts` has handed its listed links to a new node after `nodes`."""
    start, end = links.start.copy(), links.end.copy()
    for rank, (node, own) in enumerate(parts):
        for link in own:
            (start if links.start[link] == node else end)[link] = nodes + rank
    return start, end


def with_stubs(network: Network) -> Network:
    """The gates' junctions, then their reservoirs, follow the model's nodes. The stubs follow its links."""
    nodes, links, gates = network.nodes, network.links, network.gates
    count, first = len(gates), len(nodes.ids)
    start, end = split_ends(links, first, [(gate.node, gate.links) for gate in gates])
    at = [gate.node for gate in gates]
    bore_mm = [max(_LEAST_STUB_MM, 2 * links.diameter_mm[list(gate.links)].max()) for gate in gates]

    def longer(values: NDArray[Any], more: object) -> NDArray[Any]:
        return np.concatenate([values, np.broadcast_to(np.array(more), count)])

    return replace(
        network,
        nodes=replace(
            nodes,
            ids=(*nodes.ids, *(nodes.ids[node] for node in at * 2)),
            kind=longer(longer(nodes.kind, "junction"), "reservoir"),
            elevation_m=np.concatenate([nodes.elevation_m, nodes.elevation_m[at], nodes.elevation_m[at]]),
            emitter=np.zeros(first + 2 * count),
        ),
        links=replace(
            links,
            ids=(*links.ids, *(nodes.ids[node] for node in at)),
            kind=longer(links.kind, "pipe"),
            start=longer(start, first + np.arange(count)),
            end=longer(end, first + count + np.arange(count)),
            length_m=longer(links.length_m, _STUB_M),
            diameter_mm=longer(links.diameter_mm, bore_mm),
            roughness=longer(links.roughness, _STUB_ROUGHNESS[network.law]),
            minor_loss=longer(links.minor_loss, 0.0),
            check_valve=longer(links.check_valve, False),
            status=longer(links.status, "OPEN"),
            setting=longer(links.setting, 0.0),
        ),
        gates=(),
    )


def at_first(gate: Gate) -> Held:
    return Held(gate.take_m if gate.most_taken_l_s or not gate.most_given_l_s else gate.give_m)


def corrected(
    gates: Sequence[Gate],
    held: list[Held],
    head_m: Sequence[float],
    taken_l_s: Sequence[float],
    starved: Sequence[bool],
    *,
    one: bool,
) -> list[Held]:
    """What the gates should hold next; the same, once they all agree with the solution.

    The most urgent kind of change goes first, and a gate that gives too much comes last, since it may
    leave its network with no head at all. With `one`, a single gate changes, which breaks a cycle.
    `starved` gates have a demand behind them that they do not meet, and no head to help them.
    """
    changes = [
        (change[0], rank, change[1])
        for rank, state in enumerate(held)
        if (change := _change(gates[rank], state, head_m[rank], taken_l_s[rank], starved[rank]))
    ]
    chosen = [change for change in changes if change[0] == min(changes)[0]]
    after = list(held)
    for _, rank, state in chosen[:1] if one else chosen:
        after[rank] = state
    return after


def _change(
    gate: Gate, held: Held, head_m: float, taken_l_s: float, starved: bool
) -> tuple[int, Held] | None:
    most_given = np.inf if held.forced else gate.most_given_l_s
    if held.head_m is not None:
        least = -most_given if held.head_m == gate.give_m else 0.0
        most = gate.most_taken_l_s if held.head_m == gate.take_m else 0.0
        if taken_l_s > most + _FLOW_L_S:
            return 0, Held(None, most, held.forced)
        if taken_l_s < least - _FLOW_L_S:
            return 3 if least else 1, Held(None, least, held.forced)
        return None
    flow_l_s = held.flow_l_s
    if flow_l_s > 0:
        return (2, Held(gate.take_m, 0, held.forced)) if head_m < gate.take_m - _HEAD_M else None
    if flow_l_s < 0:
        if head_m > gate.give_m + _HEAD_M:
            return 2, Held(gate.give_m)
        # Nothing else can meet the demand. The water balance reports that; pressures are given as if met.
        return (4, Held(gate.give_m, forced=True)) if starved else None
    if gate.most_taken_l_s and head_m > gate.take_m + _HEAD_M:
        return 2, Held(gate.take_m, 0, held.forced)
    if most_given and head_m < gate.give_m - _HEAD_M:
        return 2, Held(gate.give_m, 0, held.forced)
    return None
