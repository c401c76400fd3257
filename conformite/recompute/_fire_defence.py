"""Each hydrant tried alone on top of the peak, and each building with all that defends it."""

from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from conformite.engine import Pack
from conformite.fire import FireNeed, fire_need
from conformite.recompute._fires import FIRE_CASE, Fires, fire_solver, spacing
from conformite.recompute._norms import fire_tables
from conformite.recompute._recompute import Recomputed
from conformite.recompute._reserves import Reserves, fire_reserves
from conformite.recompute._solved import Solved, model_needs
from conformite.study import Building, Fire, Study, WaterPoint, item, needs
from conformite.worksheet import Cell, Need, added

_M3_H_PER_L_S = 3.6


@dataclass(frozen=True)
class Hydrant:
    """A figure is None where the network gave none. `crest` is a junction that its fire flow cannot pass."""

    name: str
    next_distance_m: float | None = None
    next_hydrant: str | None = None
    peak_mce: float | None = None
    residual_mce: float | None = None
    available_l_s: float | None = None
    crest: str | None = None
    crest_mce: float | None = None


@dataclass(frozen=True)
class DefendedBuilding:
    """`available_m3_h` is the flow that it can count on, and `residual_mce` the lowest at its hydrants."""

    building: Building
    need: FireNeed
    hydrants: list[str]
    points: list[WaterPoint]
    points_m3: Cell
    available_m3_h: Cell
    residual_mce: float | None = None

    @property
    def need_lacks(self) -> tuple[Need, ...]:
        return needs(*(f"{item('fire.buildings', self.building.id)}.{field}" for field in self.need.missing))

    @property
    def undescribed(self) -> tuple[Need, ...]:
        """What to supply, where the study names neither its hydrants nor its water points."""
        if self.building.hydrants is None and self.building.water_points is None:
            return needs(item("fire.buildings", self.building.id) + ".hydrants")
        return ()


@dataclass(frozen=True)
class FireDefence:
    """`fires` is None where no fire could be lit: with no hydrant, or no solved network."""

    stated: Fire
    reserves: Reserves
    fires: Fires | None
    hydrants: list[Hydrant]
    buildings: list[DefendedBuilding]

    @property
    def lit(self) -> list[dict[int, float]]:
        """Each fire's flows, by node."""
        return self.fires.lit if self.fires else []

    @property
    def kind(self) -> str | None:
        """As the study says, or else as what it lists shows."""
        if self.stated.defence:
            return self.stated.defence
        if self.stated.hydrants:
            return "network"
        return "water_points" if self.stated.water_points else None


def fire_defence(study: Study, done: Recomputed, pack: Pack) -> FireDefence:
    fire, solved, reserves = study.fire or Fire(), done.solved, fire_reserves(study, done, pack)
    with ExitStack() as stack:
        fires = None
        if solved and solved.analysis and fire.hydrants:
            solver = stack.enter_context(fire_solver(solved))
            fires = Fires(solved, solver, np.array(solver.before_mce), [None] * len(solver.before_mce))
        hydrants = _hydrants(fire, solved)
        if fires:
            hydrants = [_tried(hydrant, fires, pack) for hydrant in hydrants]
        buildings = []
        if fire.buildings:
            tables = fire_tables(pack)
            for building in sorted(fire.buildings, key=lambda building: building.id):
                buildings.append(
                    _defended(building, fire_need(building, tables), fire, reserves, fires, pack)
                )
    return FireDefence(fire, reserves, fires, hydrants, buildings)


def _hydrants(fire: Fire, solved: Solved | None) -> list[Hydrant]:
    names = sorted(
        set(fire.hydrants or ()), key=solved.plan.network.nodes.index.__getitem__ if solved else str
    )
    following = spacing(solved, fire, names) if names and solved and solved.readable else {}
    return [Hydrant(name, *following.get(name, (None, None))) for name in names]


def _tried(hydrant: Hydrant, fires: Fires, pack: Pack) -> Hydrant:
    nodes, limits = fires.solved.plan.network.nodes, pack.parameters("fire.hydrant-flow")
    node = nodes.index[hydrant.name]
    draw = fires.light(hydrant.name, [node], limits["flow_l_s"])
    if draw and draw.crest is not None:
        hydrant = replace(
            hydrant, crest=nodes.ids[draw.crest], crest_mce=float(draw.pressure_mce[draw.crest])
        )
    return replace(
        hydrant,
        peak_mce=float(fires.solver.before_mce[node]),
        residual_mce=draw.residual_mce if draw else None,
        available_l_s=fires.solver.available_l_s([node], limits["pressure_mce"], limits["flow_l_s"]),
    )


def _defended(
    building: Building, need: FireNeed, fire: Fire, reserves: Reserves, fires: Fires | None, pack: Pack
) -> DefendedBuilding:
    hydrants = sorted(set(building.hydrants or ()))
    points = [point for point in fire.water_points or () if point.id in (building.water_points or ())]
    points_m3 = added(*reserves.of_points(points))
    defended = partial(DefendedBuilding, building, need, hydrants, points, points_m3)
    if points_m3.number is None:
        return defended(points_m3)
    stored_m3_h = points_m3.number / pack.parameters("fire.building-reserve")["duration_h"]
    if not hydrants:
        return defended(Cell(stored_m3_h))
    if fires is None:
        return defended(Cell(needs=model_needs(reserves.solved)))
    if need.flow_m3_h is None:
        return defended(Cell())
    limits = pack.parameters("fire.hydrant-flow")
    nodes = [fires.solved.plan.network.nodes.index[hydrant] for hydrant in hydrants]
    each_l_s = (need.flow_m3_h - stored_m3_h) / _M3_H_PER_L_S / len(nodes)
    draw = fires.light(building.id, nodes, each_l_s) if each_l_s > 0 and fire.detailed_method else None
    found_l_s = fires.solver.available_l_s(
        nodes, limits["pressure_mce"], each_l_s if each_l_s > 0 else limits["flow_l_s"]
    )
    if found_l_s is None:
        return defended(Cell(needs=(FIRE_CASE,)))
    total_m3_h = found_l_s * len(nodes) * _M3_H_PER_L_S + stored_m3_h
    return defended(fires.solved.peak_cell(total_m3_h), draw.residual_mce if draw else None)
