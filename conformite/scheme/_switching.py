"""What follows when a control turns a link off: feeds that rest, inlets that gulp, tanks left out."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from conformite.hydraulics import Schedule
from conformite.scheme._controls import cut_inlets, reached
from conformite.scheme._ways import Place, Ways


class Tie(NamedTuple):
    """`inlet` has water only while `link` is on, and the level of another tank turns that off.

    `watched` is that tank's inlet; or None where the first tank keeps it full, and so empties first.
    """

    inlet: int
    link: int
    watched: int | None


@dataclass(frozen=True)
class Switching:
    """A control whose two levels are within `band_m` stands for a float valve."""

    schedule: Schedule
    ways: Ways
    band_m: float

    @cached_property
    def resting(self) -> list[int]:
        """The feeds of the consumers' pipes that stop once their tanks are full."""
        ways, is_pump = self.ways, self.schedule.network.links.is_pump
        tanks = self.schedule.network.nodes.tanks
        outlets = [Place("out", rank) for rank, port in enumerate(ways.ports) if port.node in tanks]
        stopped = [link for link in self._stopped_by(tanks) if ways.sector[link] in ways.peopled]
        # Beside a pump that runs on, a valve that a full tank shuts is drawn for one that lets water back.
        pumped = {ways.sector[link] for link in stopped if is_pump[link]}
        return [link for link in stopped if ways.sector[link] in pumped or not self._serves(link, outlets)]

    @cached_property
    def rest_depths_m(self) -> dict[int, float]:
        """How far above its low level each tank is when the first of them starts again."""
        depths_m: dict[int, float] = {}
        for link in self.resting:
            for node, levels_m in self.schedule.set_points_m(link).items():
                if node in self.schedule.filled[link]:
                    drawn = self.schedule.network.nodes.tanks[node]
                    depth_m = min(*levels_m, drawn.maximum_m) - drawn.minimum_m
                    depths_m[node] = max(depths_m.get(node, 0.0), depth_m)
        return depths_m

    @cached_property
    def on_off_inlets(self) -> set[int]:
        """Those that a clock or two levels open wide, where a float valve would follow the outflow."""
        schedule, ways, found = self.schedule, self.ways, set[int]()
        suppliers = [place for zone in ways.zones for place in zone.suppliers]
        for link in schedule.links:
            if schedule.network.links.is_pump[link] or ways.sector[link] not in ways.peopled:
                continue
            wide = any(max(own) - min(own) > self.band_m for own in schedule.set_points_m(link).values())
            timed = not all(schedule.is_on(link, schedule.action(link, t)) for t in schedule.changes_s)
            if (wide or timed) and not self._serves(link, suppliers):
                found.update(cut_inlets(ways, [link]))
        return found

    @cached_property
    def ties(self) -> list[Tie]:
        """On the lines that only fill tanks."""
        ways, found = self.ways, []
        for node in self.schedule.network.nodes.tanks:
            links = [link for link in self._stopped_by([node]) if ways.sector[link] not in ways.peopled]
            for inlet in cut_inlets(ways, links):
                if ways.ports[inlet].node != node:
                    link = next(own for own in links if ways.sector[own] == ways.ports[inlet].sector)
                    found += self._tied(inlet, link, node)
        return found

    @cached_property
    def restarts(self) -> dict[int, set[int]]:
        """By inlet, the hours that start its feed, where a full tank stops that until the clock says so."""
        ways, found = self.ways, dict[int, set[int]]()
        for node in self.schedule.network.nodes.tanks:
            for link in self._stopped_by([node]):
                if hours := self.schedule.start_hours(link):
                    found |= {i: hours for i in cut_inlets(ways, [link]) if ways.ports[i].node == node}
        return found

    def _tied(self, inlet: int, link: int, node: int) -> list[Tie]:
        ways, port = self.ways, self.ways.ports[inlet]
        watched = [rank for rank in ways.inlets if ways.ports[rank].node == node]
        below = ways.below(Place("work", port.node), stop=("in", "pump"))
        if any(Place("in", rank) in below for rank in watched):
            own_zones = {p for p in below if p.kind == "zone"} - ways.below(Place("work", node))
            return [Tie(inlet, link, None)] if own_zones and port.low_m > ways.ports[watched[0]].top_m else []
        return [Tie(inlet, link, rank) for rank in watched if ways.ports[rank].sector == port.sector]

    def _stopped_by(self, tanks: Collection[int]) -> list[int]:
        """The links that run while their tanks are low, and never once those of them are full."""
        low = self.schedule
        watching = [
            link
            for link in low.links
            if any(node in tanks and node in low.filled[link] for node in low.set_points_m(link))
        ]
        if not watching:
            return []
        full = replace(low, filled={link: {*own} - {*tanks} for link, own in low.filled.items()})
        return [link for link in watching if low.ever_on(link) and not full.ever_on(link)]

    def _serves(self, link: int, suppliers: list[Place]) -> bool:
        """Whether some consumer has no other way to them."""
        lost = reached(self.ways, suppliers, []) & ~reached(self.ways, suppliers, [link])
        return any(lost[zone.nodes].any() for zone in self.ways.zones)
