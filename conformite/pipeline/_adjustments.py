"""What the regulatory basis changed in the model, said for its reader."""

from collections.abc import Iterator

import numpy as np

from conformite.recompute import Solved
from conformite.result import Adjustment
from conformite.scheme import Analysis
from conformite.study import Mask
from conformite.text import Text, clock, some


def adjustments(solved: Solved, analysis: Analysis) -> Iterator[Adjustment]:
    yield from _demands(solved, analysis)
    nodes, links = solved.plan.network.nodes, solved.plan.network.links
    if nodes.tanks:
        yield _on(
            nodes.ids, nodes.kind == "tank", "tank_level", Text("Tanks at their low-water level: {ids}.")
        )
    if feeds := analysis.loads.resting:
        yield _on(
            links.ids,
            np.isin(np.arange(len(links.ids)), feeds),
            "resting_feeds",
            Text("Solved again with these off, as they are once the tanks have filled: {ids}."),
        )
    yield from _losses(solved, analysis)


def _demands(solved: Solved, analysis: Analysis) -> Iterator[Adjustment]:
    network, model_l_s = solved.plan.network, analysis.model_demand_l_s
    total_l_s = float(model_l_s.clip(min=0).sum())
    if network.patterns and analysis.peak_s:
        yield Adjustment(
            name="peak_hour",
            message=Text("The model’s hour of highest demand: {t}.", t=clock(analysis.peak_s)),
        )
    if later := sorted({moment.time_s for moment in analysis.loads.moments} - {analysis.peak_s}):
        message = Text(
            "Each point is judged at its own worst hour. Other hours solved: {t}.",
            t=some([clock(time_s) for time_s in later]),
        )
        yield Adjustment(name="worst_hour", message=message)
    if analysis.scale > 1.0005:
        message = Text(
            "Demands multiplied by {f:3}: the model carries {a} l/s, and the recomputed peak is {b} l/s.",
            f=analysis.scale,
            a=total_l_s,
            b=total_l_s * analysis.scale,
        )
        yield Adjustment(name="demand_scale", message=message, factor=round(analysis.scale, 6))
    raised = (solved.basis.kiosk_flow_l_s > model_l_s * analysis.scale + 1e-9) & (
        solved.basis.kiosk_flow_l_s > 0
    )
    if raised.any():
        yield _on(
            network.nodes.ids, raised, "kiosk_flow", Text("Kiosks raised to their minimum flow: {ids}.")
        )
    if (
        network.nodes.emitter.any()
        or network.links.leaks
        or network.solver_options.get("DEMAND MODEL") == "PDA"
    ):
        message = Text("Demands no longer depend on pressure; emitters and leaks count as fixed flows.")
        yield Adjustment(name="demand_driven", message=message)


def _losses(solved: Solved, analysis: Analysis) -> Iterator[Adjustment]:
    network, basis = solved.plan.network, solved.basis
    links, used = network.links, analysis.peak.network.links
    if (outer := solved.plan.bores.as_outer).any():
        yield _on(
            links.ids,
            outer,
            "outer_diameter",
            Text(
                "Diameters read as outer ones, which they may be and which is less favourable: {ids}. If "
                "they are bores, declare the material and the nominal diameter."
            ),
        )
    if (narrowed := (links.diameter_mm < solved.plan.submitted.links.diameter_mm) & ~outer).any():
        yield _on(links.ids, narrowed, "bore", Text("The catalogue’s bores, the model’s being wider: {ids}."))
    if (longer := used.length_m > links.length_m).any():
        yield _on(
            links.ids,
            longer,
            "singular_losses",
            Text("Singular losses raised to {p} % of the linear ones: {ids}."),
            p=100 * basis.singular_allowance,
        )
    changed = links.is_pipe & (used.roughness != links.roughness)
    if changed.any() and network.law == "H-W":
        yield _on(
            links.ids,
            changed,
            "roughness",
            Text("C lowered to {c}: {ids}."),
            c=tuple(sorted(set(used.roughness[changed].tolist()))),
        )
    elif changed.any() and network.law == "C-M":
        yield _on(
            links.ids,
            changed,
            "roughness",
            Text("Manning’s n raised to match a roughness of {k} mm: {ids}."),
            k=basis.least_roughness_mm,
        )
    elif changed.any():
        yield _on(
            links.ids,
            changed,
            "roughness",
            Text("Roughness raised to {k} mm: {ids}."),
            k=basis.least_roughness_mm,
        )
    if network.law == "D-W":
        message = Text(
            "Colebrook’s formula in place of Swamee-Jain, with a viscosity of {v} mm²/s.",
            v=analysis.peak.network.viscosity_m2_s * 1e6,
        )
        yield Adjustment(name="colebrook", message=message)


def _on(ids: tuple[str, ...], mask: Mask, name: str, message: Text, **values: object) -> Adjustment:
    elements = tuple(ids[i] for i in np.flatnonzero(mask))
    return Adjustment(name=name, message=message.fill(ids=some(elements), **values), elements=elements)
