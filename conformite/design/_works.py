"""The changes that need no search: storage, air valves and washouts."""

import math
from collections.abc import Iterator

from conformite.design._demands import Checked
from conformite.facts._catalogue import WHOLE
from conformite.facts._cells import number
from conformite.study._editor import Edit
from conformite.study._model import Study
from conformite.study._network import Network

_TANK = "R1"


def fittings(study: Study, checked: Checked) -> Iterator[Edit]:
    for kind, key in (("high_point", "air_valves"), ("low_point", "washouts")):
        table = checked.facts.tables[kind]
        bare = [name for row, name in enumerate(table.ids) if name and not table.column("equipped").at(row)]
        if bare and "system" in checked.result.scope:
            yield Edit(("network", key), [*(getattr(study.network, key) or ()), *bare])


def storage(study: Study, network: Network | None, checked: Checked) -> Iterator[Edit]:
    """The largest tank grows by what supply and fire defence lack. None is made smaller."""
    result, whole, tanks = checked.result, checked.facts.tables[WHOLE], list(study.storage or ())
    required_m3 = number(whole.column("storage_required_m3").at(0))
    if required_m3 is None or not (study.demand and {"system", "fire"} & set(result.scope)):
        return
    held_m3 = sum(tank.volume_m3 or 0 for tank in tanks)
    fire_m3 = max(
        (
            finding.gap or 0
            for name in ("fire.reserve", "fire.building-reserve")
            for finding in result.rule(name).findings
            if finding.status == "fail"
            and (finding.element is None or result.buildings[finding.element].hydrants)
        ),
        default=0,
    )
    # A reserve can be told only from what supply leaves over, so it waits for the round after.
    extra_m3 = required_m3 - held_m3 if required_m3 > held_m3 + 1e-6 else fire_m3
    if extra_m3 <= 0:
        return
    if tanks:
        rank = max(range(len(tanks)), key=lambda i: (tanks[i].volume_m3 is None, tanks[i].volume_m3, -i))
        volume_m3 = (tanks[rank].volume_m3 or 0) + extra_m3
        yield Edit(("storage", rank, "volume_m3"), math.ceil(round(volume_m3, 6)))
    else:
        modelled = [network.nodes.ids[node] for node in network.nodes.tanks] if network else []
        taken = network.nodes.index if network else ()
        name = modelled[0] if modelled else next(n for n in (_TANK, "Tank", "Tank-1") if n not in taken)
        yield Edit(("storage", 0), {"id": name, "volume_m3": math.ceil(round(extra_m3, 6))})


def tank_diameters_m(before: Study, after: Study, network: Network) -> dict[str, float]:
    """For the model's cylinders to hold the volumes that grew, between the same levels."""
    was, found = {tank.id: tank.volume_m3 for tank in before.storage or ()}, {}
    for entry in after.storage or ():
        tank = network.nodes.tanks.get(network.nodes.index.get(entry.id, -1))
        grew = entry.volume_m3 and entry.volume_m3 != was.get(entry.id)
        if grew and tank and not tank.volume_curve and 0 < tank.useful_volume_m3() < (entry.volume_m3 or 0):
            ratio = (entry.volume_m3 or 0) / tank.useful_volume_m3()
            found[entry.id] = math.ceil(100 * tank.diameter_m * math.sqrt(ratio)) / 100
    return found
