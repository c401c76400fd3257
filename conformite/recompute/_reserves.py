"""The storage that a fire can draw on."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from conformite.engine._table import Provisional
from conformite.recompute._cells import SOUND_MODEL, added, lacking, number, stated
from conformite.recompute._solved import Solved
from conformite.scheme._ways import Place
from conformite.study._fields import item
from conformite.study._fire import WaterPoint
from conformite.study._model import Study


@dataclass(frozen=True)
class Reserves:
    """`spare_m3` is the cell of all the storage that supply does not need, wherever it is.

    `tanks_m3` has the volume of each tank, by its name in the study and in the model.
    """

    solved: Solved | None
    spare_m3: object
    tanks_m3: Mapping[str, float]

    def of_points(self, points: Iterable[WaterPoint]) -> tuple[object, object]:
        """The cells of the water points that are tanks of the supply, and of the others.

        The first hold no more than supply leaves in them.
        """
        in_tanks, apart = list[object](), list[object]()
        for point in points:
            cell = stated(point.volume_m3, item("fire.water_points", point.id) + ".volume_m3")
            if point.id in self.tanks_m3:
                in_tanks.append(_least(cell, self.tanks_m3[point.id]))
            else:
                apart.append(cell)
        return _least(added(*in_tanks), self.spare_m3) if in_tanks else 0.0, added(*apart)

    def of_building(self, hydrants: Sequence[str], points: Iterable[WaterPoint], hours: float) -> object:
        """Hydrants and water points that draw on the same tanks count its water once."""
        in_tanks, apart = self.of_points(points)
        from_tanks = added(in_tanks, self.at(hydrants, hours) if hydrants else 0.0)
        return added(apart, _least(from_tanks, self.spare_m3) if number(in_tanks) else from_tanks)

    def at(self, hydrants: Sequence[str], hours: float) -> object:
        """The cell of what can reach those hydrants within that time."""
        if not (self.solved and self.solved.balance and hydrants) or isinstance(self.spare_m3, tuple):
            return self.spare_m3
        volume_m3 = self.solved.balance.storage.reserve_m3(set(map(self._zone, hydrants)), hours)
        lacks = lacking(self.spare_m3) + ((SOUND_MODEL,) if self.solved.flaws else ())
        return Provisional(volume_m3, lacks) if lacks else volume_m3

    def least(self, hydrants: Sequence[str]) -> tuple[object, str | None]:
        """The cell of the hydrant that has least, and its name."""
        if not (self.solved and self.solved.balance and hydrants) or isinstance(self.spare_m3, tuple):
            return self.spare_m3, None
        storage, hours = self.solved.balance.storage, self.solved.plan.scheme.norms.fire_h
        firsts = {self._zone(name): name for name in reversed(hydrants)}
        worst = firsts[min(firsts, key=lambda zone: storage.reserve_m3([zone], hours))]
        return self.at([worst], hours), worst

    def _zone(self, hydrant: str) -> Place:
        assert self.solved
        node, zones = self.solved.plan.network.nodes.index[hydrant], self.solved.plan.scheme.ways.zones
        return Place("zone", next(rank for rank, zone in enumerate(zones) if node in zone.nodes))


def tank_volumes_m3(study: Study, solved: Solved | None) -> dict[str, float]:
    found = {tank.id: math.inf if tank.volume_m3 is None else tank.volume_m3 for tank in study.storage or ()}
    if solved:
        for node, tank in solved.plan.scheme.works.tanks.items():
            name = solved.plan.network.nodes.ids[node]
            found |= dict.fromkeys((name, tank.name or name), tank.volume_m3)
    return found


def _least(first: object, second: object) -> object:
    lacks, values = lacking(first) + lacking(second), (number(first), number(second))
    if values[0] is None or values[1] is None:
        return lacks
    return Provisional(min(values[0], values[1]), lacks) if lacks else min(values[0], values[1])
