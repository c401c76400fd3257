"""The water balance as it would be with other inflows or other tanks. It takes no hydraulics."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from conformite.design._requirements import CheckedDesign
from conformite.scheme import Balance, Limits, Place

Duty = tuple[str, Place | int]  # a kind, with its zone or the rank of its reserve
_ROUNDING = 1e-7


@dataclass(frozen=True)
class Reserve:
    """What a fire of some hours draws from the network in some zones."""

    zones: frozenset[Place]
    hours: float
    volume_m3: float


@dataclass(frozen=True)
class Duties:
    """What the mandatory rules in force ask of the balance."""

    rules: frozenset[str]
    reserves: tuple[Reserve, ...]

    def met(self, balance: Balance) -> dict[Duty, float]:
        """The share of each that is met, up to 1."""
        found: dict[Duty, float] = {}
        storage = balance.storage
        for zone, need in balance.needs.items():
            if "storage.volume" in self.rules:
                found["volume", zone] = _share(storage.stored_m3[zone], storage.kept_m3[zone])
            if "source.yield" in self.rules:
                found["yield", zone] = _share(balance.yield_m3[zone], need.share * balance.sizing.mean_day_m3)
            if "adduction.capacity" in self.rules:
                found["capacity", zone] = _share(balance.capacity_m3[zone], need.day_m3)
            if "supply.peak" in self.rules:
                found["peak", zone] = _share(storage.peaks[zone].own_m3, storage.peaks[zone].needed_m3)
        for rank, reserve in enumerate(self.reserves):
            found["fire", rank] = _share(storage.reserve_m3(reserve.zones, reserve.hours), reserve.volume_m3)
        return found


def _share(value: float, needed: float) -> float:
    return 1.0 if value >= needed - _ROUNDING else value / needed


def duties(checked: CheckedDesign) -> Duties:
    held = {rule.id for rule in checked.held if checked.result.rule(rule.id).status != "not_applicable"}
    if checked.result.project.zone != "rural":
        held.discard("storage.volume")
    scheme, fire = checked.solved.plan.scheme, checked.study.fire
    reserves: list[Reserve] = []

    def zones(hydrants: tuple[str, ...]) -> frozenset[Place]:
        nodes = [scheme.network.nodes.index[name] for name in hydrants]
        ranks = enumerate(scheme.ways.zones)
        return frozenset(Place("zone", rank) for rank, zone in ranks if any(n in zone.nodes for n in nodes))

    if fire and "fire.reserve" in held:
        volume_m3 = checked.pack.parameters("fire.reserve")["fire_reserve_m3"]
        own = sorted(zones(fire.hydrants or ()))
        reserves += [Reserve(frozenset([zone]), scheme.norms.fire_h, volume_m3) for zone in own]
    if fire and "fire.building-reserve" in held:
        table, least_m3 = checked.facts.tables["building"], checked.limits("building", "reserve_m3")
        hours = checked.pack.parameters("fire.building-reserve")["duration_h"]
        for row, name in enumerate(table.ids):
            volume_m3 = least_m3[name][0] - (table.column("water_points_m3").cell(row).number or 0)
            if volume_m3 > 0 and (hydrants := checked.result.buildings[name or ""].hydrants):
                reserves.append(Reserve(zones(hydrants), hours, volume_m3))
    return Duties(frozenset(held), tuple(dict.fromkeys(reserves)))


def with_limits(balance: Balance, day: Limits, peak: Limits) -> Balance:
    old = balance.conveyance
    conveyance = replace(old, day=replace(old.day, limits=day), peak=replace(old.peak, limits=peak))
    return replace(balance, conveyance=conveyance)


def with_volumes(balance: Balance, volumes_m3: Mapping[int, float]) -> Balance:
    works = balance.scheme.works
    tanks = {n: replace(tank, volume_m3=volumes_m3.get(n, tank.volume_m3)) for n, tank in works.tanks.items()}
    return replace(balance, scheme=replace(balance.scheme, works=replace(works, tanks=tanks)))


def dry_zones(balance: Balance) -> set[Place]:
    """Those that go without water at some hour of the design day."""
    day = balance.day
    return {
        zone
        for zone in balance.needs
        if day and not math.isclose(day.lacking_m3[zone].sum(), 0, abs_tol=1e-4)
    }
