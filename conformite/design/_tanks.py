"""Which tanks grow, and to what volume. None is made smaller, and none is added to a model."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from conformite.design._inflows import Inflows
from conformite.design._outlook import Duties, Duty, duties, with_volumes
from conformite.design._requirements import CheckedDesign
from conformite.rulebook import WHOLE
from conformite.scheme import Balance, Place, Scheme
from conformite.study.editing import Edit

_TANK = "R1"
_ORDER = ("volume", "yield", "capacity", "peak", "fire")


@dataclass(frozen=True)
class Growth:
    """The study's edits, and the useful volumes by the model's ids."""

    edits: tuple[Edit, ...]
    volumes_m3: dict[str, float]


def grown_tanks(checked: CheckedDesign, *, network_settled: bool) -> Growth:
    """Until the network is settled, nothing grows for what wider pipes may mend."""
    study, solved = checked.study, checked.facts.solved
    if not (study.demand and {"system", "fire"} & set(checked.result.scope)):
        return Growth((), {})
    if solved is None:
        return Growth(tuple(_on_paper(checked)), {})
    if solved.balance is None:
        return Growth((), {})
    scheme, listed = checked.scheme, list(study.storage or ())
    balance = solved.balance if network_settled or not checked.sizable else Inflows(checked).ample
    ranks, edits, volumes_m3 = {tank.id: rank for rank, tank in enumerate(listed)}, [], {}
    for node, volume_m3 in _volumes_m3(checked, balance).items():
        name, drawn_as = scheme.works.tanks[node].name, scheme.network.nodes.ids[node]
        stated_m3 = (listed[ranks[name]].volume_m3 or 0) if name else 0
        volumes_m3[drawn_as] = max(volume_m3, stated_m3)
        if name and volume_m3 > stated_m3:
            edits.append(Edit(("storage", ranks[name], "volume_m3"), volume_m3))
        elif not name and not scheme.works.absent_tanks:
            # Beside a tank that the model lacks, one more row would change which is taken for which.
            ranks[drawn_as] = len(ranks)
            edits.append(Edit(("storage", ranks[drawn_as]), {"id": drawn_as, "volume_m3": volume_m3}))
    return Growth(tuple(edits), volumes_m3)


def _on_paper(checked: CheckedDesign) -> Iterator[Edit]:
    """With no model there are no zones: the largest tank takes what supply, and then fire, lack."""
    result, tanks = checked.result, list(checked.study.storage or ())
    required_m3 = checked.facts.tables[WHOLE].column("storage_required_m3").cell(0).number
    if required_m3 is None:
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
    extra_m3 = required_m3 - held_m3 if required_m3 > held_m3 + 1e-6 else fire_m3
    if extra_m3 > 0 and tanks:
        rank = max(range(len(tanks)), key=lambda i: (tanks[i].volume_m3 is None, tanks[i].volume_m3, -i))
        yield Edit(("storage", rank, "volume_m3"), _whole((tanks[rank].volume_m3 or 0) + extra_m3))
    elif extra_m3 > 0:
        yield Edit(("storage", 0), {"id": _TANK, "volume_m3": _whole(extra_m3)})


def _whole(volume_m3: float) -> int:
    return math.ceil(round(volume_m3, 6))


def _volumes_m3(checked: CheckedDesign, balance: Balance) -> dict[int, float]:
    """Each unmet duty goes to the nearest tank that can meet it. An unknown volume counts as none."""
    scheme, asked = checked.scheme, duties(checked)
    came_m3 = {
        n: tank.volume_m3 if tank.volume_m3 < math.inf else 0.0 for n, tank in scheme.works.tanks.items()
    }
    volumes_m3, able = dict(came_m3), [node for node in came_m3 if _can_grow(scheme, node)]
    ample_m3 = 2 * balance.sizing.day_m3 + sum(reserve.volume_m3 for reserve in asked.reserves)
    met = asked.met(with_volumes(balance, volumes_m3))

    def turn(duty: Duty) -> tuple[int, float]:
        """Zones that share a tank are short together, so the one with the least of its own goes first."""
        kind, zone = duty
        if not isinstance(zone, Place):
            return _ORDER.index(kind), 0.0
        own_m3 = sum(came_m3[node] for node in balance.storage.own_tanks(zone))
        return _ORDER.index(kind), own_m3 / balance.needs[zone].day_m3

    for duty in sorted(met, key=turn):
        if met[duty] == 1:
            continue
        zones = [duty[1]] if isinstance(duty[1], Place) else sorted(asked.reserves[duty[1]].zones)
        for node in _nearest_first(balance, zones, able):
            if found := _least_m3(balance, asked, duty, volumes_m3, node, ample_m3):
                volumes_m3[node] = found
                met = asked.met(with_volumes(balance, volumes_m3))
                break
    required_m3 = checked.facts.tables[WHOLE].column("storage_required_m3").cell(0).number
    if checked.result.project.zone == "urban" and required_m3:
        stored_m3 = with_volumes(balance, volumes_m3).storage.total_m3
        own = [n for zone in balance.needs for n in balance.storage.own_tanks(zone) if n in able]
        if stored_m3 < required_m3 - 1e-6 and own:
            node = max(own, key=lambda node: (bool(scheme.works.tanks[node].missing), volumes_m3[node]))
            volumes_m3[node] = _whole(volumes_m3[node] + required_m3 - stored_m3)
    return {node: volume_m3 for node, volume_m3 in volumes_m3.items() if volume_m3 > came_m3[node]}


def _least_m3(
    balance: Balance, asked: Duties, duty: Duty, volumes_m3: dict[int, float], node: int, ample_m3: float
) -> int | None:
    def holds(volume_m3: float) -> bool:
        return asked.met(with_volumes(balance, volumes_m3 | {node: volume_m3}))[duty] == 1

    low, high = math.floor(volumes_m3[node]), _whole(volumes_m3[node] + ample_m3)
    if not holds(high):
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def _nearest_first(balance: Balance, zones: list[Place], able: list[int]) -> list[int]:
    """A zone's own tanks, then those above it, then any other. A box comes after its peers."""
    scheme = balance.scheme
    own = {node for zone in zones for node in balance.storage.own_tanks(zone)}
    above = {place.rank for zone in zones for place in scheme.ways.above(zone) if place.kind == "work"}
    by_gravity = {
        p.rank for zone in zones for p in scheme.ways.above(zone, stop=("pump",)) if p.kind == "work"
    }

    def rank(node: int) -> tuple[float, ...]:
        tank = scheme.works.tanks[node]
        is_box = node in scheme.boxes and not (tank.name and node in own)
        lower_first = tank.low_m if node not in own else -tank.volume_m3
        return node not in by_gravity, is_box, node not in own, node not in above, lower_first

    return sorted(able, key=rank)


def _can_grow(scheme: Scheme, node: int) -> bool:
    """It has a shape to widen, or only the study gives its volume. A reducer set to 0 has neither."""
    tank, drawn = scheme.works.tanks[node], scheme.running.nodes.tanks.get(node)
    if drawn and (drawn.diameter_m or drawn.volume_curve):
        return drawn.useful_volume_m3() > 0
    return bool(tank.name)
