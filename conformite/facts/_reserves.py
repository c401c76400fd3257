"""The storage that a fire can draw on."""

from collections.abc import Sequence
from dataclasses import dataclass

from conformite.engine._table import Provisional
from conformite.facts._cells import SOUND_MODEL, lacking
from conformite.facts._solved import Solved
from conformite.scheme._ways import Place


@dataclass(frozen=True)
class Reserves:
    """`spare_m3` is the cell of all the storage that supply does not need, wherever it is."""

    solved: Solved | None
    spare_m3: object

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
