"""The storage that a fire can draw on."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from conformite.engine import Pack
from conformite.recompute._recompute import Recomputed
from conformite.recompute._solved import SOUND_MODEL, Solved
from conformite.scheme import Place
from conformite.study import Study, WaterPoint, item, missing, needs, stated
from conformite.worksheet import Cell, Worksheet, added, known, least


@dataclass(frozen=True)
class Reserves:
    """`spare_m3` is the cell of all the storage that supply does not need, wherever it is.

    `tanks_m3` has the volume of each tank, by its name in the study and in the model.
    """

    solved: Solved | None
    spare_m3: Cell
    tanks_m3: Mapping[str, float]

    def of_points(self, points: Iterable[WaterPoint]) -> tuple[Cell, Cell]:
        """The cells of the water points that are tanks of the supply, and of the others.

        The first hold no more than supply leaves in them.
        """
        in_tanks, apart = list[Cell](), list[Cell]()
        for point in points:
            cell = stated(point.volume_m3, item("fire.water_points", point.id) + ".volume_m3")
            if point.id in self.tanks_m3:
                in_tanks.append(least(cell, Cell(self.tanks_m3[point.id])))
            else:
                apart.append(cell)
        return least(added(*in_tanks), self.spare_m3) if in_tanks else Cell(0.0), added(*apart)

    def of_building(self, hydrants: Sequence[str], points: Iterable[WaterPoint], hours: float) -> Cell:
        """Hydrants and water points that draw on the same tanks count its water once."""
        in_tanks, apart = self.of_points(points)
        from_tanks = added(in_tanks, self.at(hydrants, hours) if hydrants else 0.0)
        return added(apart, least(from_tanks, self.spare_m3) if in_tanks.number else from_tanks)

    def at(self, hydrants: Sequence[str], hours: float) -> Cell:
        """The cell of what can reach those hydrants within that time."""
        if not (self.solved and self.solved.balance and hydrants) or self.spare_m3.value is None:
            return self.spare_m3
        volume_m3 = self.solved.balance.storage.reserve_m3(set(map(self._zone, hydrants)), hours)
        lacks = self.spare_m3.needs + self.solved.flaw_needs
        return Cell(volume_m3, lacks)

    def worst_off(self, hydrants: Sequence[str]) -> tuple[Cell, str | None]:
        """The cell of the hydrant that has least, and its name."""
        if not (self.solved and self.solved.balance and hydrants) or self.spare_m3.value is None:
            return self.spare_m3, None
        storage, hours = self.solved.balance.storage, self.solved.plan.scheme.norms.fire_h
        firsts = {self._zone(name): name for name in reversed(hydrants)}
        worst = firsts[min(firsts, key=lambda zone: storage.reserve_m3([zone], hours))]
        return self.at([worst], hours), worst

    def _zone(self, hydrant: str) -> Place:
        assert self.solved
        node, zones = self.solved.plan.network.nodes.index[hydrant], self.solved.plan.scheme.ways.zones
        return Place("zone", next(rank for rank, zone in enumerate(zones) if node in zone.nodes))


def fire_reserves(study: Study, done: Recomputed, pack: Pack) -> Reserves:
    spare_m3 = _spare_storage_m3(study, done.sheet, done.solved, pack)
    return Reserves(done.solved, spare_m3, _tank_volumes_m3(study, done.solved))


def _tank_volumes_m3(study: Study, solved: Solved | None) -> dict[str, float]:
    found = {tank.id: math.inf if tank.volume_m3 is None else tank.volume_m3 for tank in study.storage or ()}
    if solved:
        for node, tank in solved.plan.scheme.works.tanks.items():
            name = solved.plan.network.nodes.ids[node]
            found |= dict.fromkeys((name, tank.name or name), tank.volume_m3)
    return found


def _spare_storage_m3(study: Study, sheet: Worksheet, solved: Solved | None, pack: Pack) -> Cell:
    """The cell of the storage that supply does not need. A town's figure counts the fire reserve."""
    counted_m3 = pack.parameters("fire.reserve")["fire_reserve_m3"] if study.project.zone == "urban" else 0.0
    spare = added(storage_m3(study, solved), sheet["storage_required_m3"].scaled(-1), counted_m3)
    return spare.scaled(0) if (spare.number or 0) < 0 else spare


def storage_m3(study: Study, solved: Solved | None) -> Cell:
    """With a balance, only what can reach a zone. With none, a tank that only the model has is unknown."""
    tanks = solved.plan.scheme.works.tanks.values() if solved else ()
    if solved and solved.balance:
        lacks = needs(*(field for tank in tanks for field in tank.missing))
        return known(solved.balance.storage.total_m3, unless=lacks)
    if solved and not solved.analysis and any(not tank.name and not tank.small for tank in tanks):
        return Cell(needs=(SOUND_MODEL,))
    if study.storage is None:
        return missing("storage")
    lacks = needs(
        *(item("storage", tank.id) + ".volume_m3" for tank in study.storage if tank.volume_m3 is None)
    )
    return known(float(sum(tank.volume_m3 or 0 for tank in study.storage)), unless=lacks)
