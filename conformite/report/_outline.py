"""The scheme in layers from sources to zones, with works grouped until it is small enough to read."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from graphlib import TopologicalSorter
from typing import NamedTuple, TypeVar

from conformite.result import SchemeResult, Work, ZoneBalance

Member = Work | ZoneBalance
Group = tuple[str, ...]  # the keys of what one box stands for
Link = tuple[Group, Group]
Key = TypeVar("Key")


class Outline(NamedTuple):
    """Every link goes down the layers. `meshed` groups are works that can feed one another."""

    members: dict[str, Member]
    layers: list[list[Group]]
    links: list[Link]
    meshed: set[Group]

    def after(self, group: Group) -> list[Group]:
        return [end for start, end in self.links if start == group]

    def before(self, group: Group) -> list[Group]:
        return [start for start, end in self.links if end == group]


def outline(scheme: SchemeResult, first: Sequence[str], widest: int, deepest: int) -> Outline:
    """At most `deepest` layers of `widest` groups. The zones `first`, and their works, are merged last."""
    members: dict[str, Member] = {work.key: work for work in scheme.works}
    members |= {zone.key: zone for zone in scheme.zones}
    ways = [(way.start, way.end) for way in scheme.ways]
    below = _reach(members, ways)
    groups = _merged([(key,) for key in members], lambda group: frozenset(below[group[0]]))
    meshed = {group for group in groups if len(group) > 1}
    layers = _layers(groups, _links(groups, ways))
    if len(layers) > deepest:
        head, tail = deepest // 2, len(layers) - (deepest - 1) // 2
        layers[head:tail] = [[_joined(group for layer in layers[head:tail] for group in layer)]]
    zones = sorted(scheme.zones, key=lambda zone: -len(zone.nodes))
    ranks = {key: rank for rank, key in enumerate(dict.fromkeys([*first, *(zone.key for zone in zones)]))}

    def urgency(group: Group) -> int:
        return min(ranks.get(key, len(ranks)) for own in group for key in below[own])

    def role(group: Group) -> Hashable:
        """Pumps side by side are one station."""
        if not group[0].startswith("pump:") or len(group) > 1:
            return group
        return frozenset(a for a, b in ways if b == group[0]), frozenset(b for a, b in ways if a == group[0])

    for rank, layer in enumerate(layers):
        if len(layer) > widest:
            layer = sorted(_merged(layer, role), key=urgency)
        if len(layer) > widest:
            layer = [*layer[: widest - 1], _joined(layer[widest - 1 :])]
        layers[rank] = layer
    return Outline(members, layers, _links([group for layer in layers for group in layer], ways), meshed)


def without_shortcuts(drawn: Outline) -> Outline:
    """Less the links whose ends a longer way joins too."""
    below = _reach([group for layer in drawn.layers for group in layer], drawn.links)
    links = [
        (start, end)
        for start, end in drawn.links
        if not any(other != end and end in below[other] for other in drawn.after(start))
    ]
    return drawn._replace(links=links)


def _reach(keys: Iterable[Key], links: Sequence[tuple[Key, Key]]) -> dict[Key, set[Key]]:
    """For each key, itself and all that its water can reach."""
    following: dict[Key, set[Key]] = {key: set() for key in keys}
    for start, end in links:
        following[start].add(end)
    found = {}
    for key in following:
        seen, pending = {key}, [key]
        while pending:
            new = following[pending.pop()] - seen
            seen |= new
            pending += new
        found[key] = seen
    return found


def _joined(groups: Iterable[Group]) -> Group:
    return tuple(key for group in groups for key in group)


def _merged(groups: Iterable[Group], likeness: Callable[[Group], Hashable]) -> list[Group]:
    alike: dict[Hashable, list[Group]] = {}
    for group in groups:
        alike.setdefault(likeness(group), []).append(group)
    return [_joined(own) for own in alike.values()]


def _links(groups: Iterable[Group], ways: Iterable[tuple[str, str]]) -> list[Link]:
    of = {key: group for group in groups for key in group}
    return list(dict.fromkeys((of[start], of[end]) for start, end in ways if of[start] != of[end]))


def _layers(groups: Sequence[Group], links: Sequence[Link]) -> list[list[Group]]:
    """A zone lies just under its lowest supplier, and a work just above the first thing that it feeds."""
    before = {group: [start for start, end in links if end == group] for group in groups}
    order, depth = list(TopologicalSorter(before).static_order()), dict[Group, int]()
    for group in order:
        depth[group] = max((depth[other] + 1 for other in before[group]), default=0)
    for group in reversed(order):
        depth[group] = min((depth[end] - 1 for start, end in links if start == group), default=depth[group])
    return [[group for group in groups if depth[group] == rank] for rank in sorted(set(depth.values()))]
