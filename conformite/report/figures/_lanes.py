"""Where the boxes of an outline lie across its layers, and the lanes by which links pass between them."""

from itertools import accumulate, combinations, pairwise
from statistics import fmean
from typing import NamedTuple

from conformite.report._outline import Group, Outline

GAP, LANE = 8.0, 1.0
_SWEEPS = 8


class Stop(NamedTuple):
    """A group in its own layer; or, in a later one, the lane that its links share to get past."""

    group: Group
    layer: int
    is_lane: bool = False


Step = tuple[Stop, Stop]


def stops(drawn: Outline) -> tuple[list[list[Stop]], list[Step]]:
    """Each layer's stops, in an order with few crossings, and the steps from one layer to the next."""
    layers = [[Stop(group, rank) for group in layer] for rank, layer in enumerate(drawn.layers)]
    boxes = {stop.group: stop for layer in layers for stop in layer}
    steps: list[Step] = []
    for start, end in drawn.links:
        lanes = [Stop(start, rank, True) for rank in range(boxes[start].layer + 1, boxes[end].layer)]
        for lane in (lane for lane in lanes if lane not in layers[lane.layer]):
            layers[lane.layer].append(lane)
        steps += pairwise([boxes[start], *lanes, boxes[end]])
    steps = list(dict.fromkeys(steps))
    best = [list(layer) for layer in layers]
    for sweep in range(_SWEEPS):
        for layer in layers if sweep % 2 == 0 else reversed(layers):
            ranks = _ranks(layers)
            wanted = {stop: _beside(stop, steps, ranks, upstream=sweep % 2 == 0) for stop in layer}
            layer.sort(key=wanted.__getitem__)
        if _crossings(layers, steps) < _crossings(best, steps):
            best = [list(layer) for layer in layers]
    return best, steps


def centres(layers: list[list[Stop]], steps: list[Step], box: float, room: float) -> dict[Stop, float]:
    """Each stop as near to those that it joins as its neighbours allow, between 0 and `room`."""
    found: dict[Stop, float] = {}
    for layer in layers:
        found |= _spread(layer, [room / 2] * len(layer), box, room)
    for sweep in range(_SWEEPS):
        for layer in layers if sweep % 2 == 0 else reversed(layers):
            wanted = [_beside(stop, steps, found, upstream=sweep % 2 == 0) for stop in layer]
            found |= _spread(layer, wanted, box, room)
    return found


def widest_box(layers: list[list[Stop]], room: float) -> float:
    def share(layer: list[Stop]) -> float:
        lanes = sum(stop.is_lane for stop in layer)
        return (room - GAP * (len(layer) - 1) - LANE * lanes) / (len(layer) - lanes)

    return min(map(share, layers))


def _ranks(layers: list[list[Stop]]) -> dict[Stop, float]:
    return {stop: (rank + 0.5) / len(layer) for layer in layers for rank, stop in enumerate(layer)}


def _beside(stop: Stop, steps: list[Step], places: dict[Stop, float], *, upstream: bool) -> float:
    before, after = [places[a] for a, b in steps if b == stop], [places[b] for a, b in steps if a == stop]
    return fmean((before or after if upstream else after or before) or [places[stop]])


def _crossings(layers: list[list[Stop]], steps: list[Step]) -> int:
    ranks = _ranks(layers)
    return sum(
        a.layer == c.layer and (ranks[a] - ranks[c]) * (ranks[b] - ranks[d]) < 0
        for (a, b), (c, d) in combinations(steps, 2)
    )


def _spread(layer: list[Stop], wanted: list[float], box: float, room: float) -> dict[Stop, float]:
    """The least-squares places that keep the order and the gaps, by pooling the neighbours that collide."""
    sizes = [LANE if stop.is_lane else box for stop in layer]
    packed = list(accumulate(((a + b) / 2 + GAP for a, b in pairwise(sizes)), initial=sizes[0] / 2))
    pools: list[list[float]] = []
    for place, least in zip(wanted, packed, strict=True):
        pools.append([place - least])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    slack = room - packed[-1] - sizes[-1] / 2
    shifts = [max(0.0, min(slack, fmean(pool))) for pool in pools for _ in pool]
    return {stop: least + shift for stop, least, shift in zip(layer, packed, shifts, strict=True)}
