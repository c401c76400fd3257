"""The start of a study, from what its model already shows."""

from typing import Any

import numpy as np

from conformite.engine import Pack
from conformite.recompute import Plan, draw_plan, profile_points
from conformite.study import ROLES, Layout, Network, Study
from conformite.text import Lang, Text

_IDS_A_ROW = 40


def draft_study(network: Network, file: str, pack: Pack, lang: Lang) -> dict[str, Any]:
    """Sections of a study as plain values. It states nothing that only the designer knows."""
    study = Study.model_validate({"project": {"name": "-", "zone": "rural"}})
    plan, nodes = draw_plan(study, Layout(), network, pack), network.nodes
    layout: dict[str, Any] = {"file": file, "pipes": _pipe_groups(plan, lang)}
    for key, rule in (("air_valves", "layout.air-valves"), ("washouts", "layout.washouts")):
        points = profile_points(plan, key, pack.parameters(rule)["least_prominence_m"])
        layout[key] = [nodes.ids[point.nodes[0]] for point in points]
    sections = {
        "project": {"supply": "pumped"} if plan.scheme.pumped else {},
        "sources": [{"id": nodes.ids[node]} for node in np.flatnonzero(plan.sources)],
        "storage": [
            {"id": nodes.ids[node], "volume_m3": round(tank.useful_volume_m3(), 1)}
            for node, tank in sorted(nodes.tanks.items())
            if node not in plan.scheme.boxes
        ],
        "network": layout,
    }
    return {name: section for name, section in sections.items() if section}


def _pipe_groups(plan: Plan, lang: Lang) -> list[dict[str, Any]]:
    """One entry for the pipes of each role and diameter, which are likely to be the same pipe."""
    links = plan.network.links
    groups: dict[tuple[str, float], list[int]] = {}
    for link in np.flatnonzero(links.is_pipe).tolist():
        groups.setdefault((str(plan.role[link]), -round(float(links.diameter_mm[link]), 1)), []).append(link)
    rows = []
    for (role, diameter), members in sorted(groups.items()):
        for first in range(0, len(members), _IDS_A_ROW):
            part = members[first : first + _IDS_A_ROW]
            remark = Text(
                "{d} mm in the model, {m:0} m, {r}",
                d=-diameter,
                m=float(links.length_m[part].sum()),
                r=ROLES.labels[role],
            )
            rows.append({"ids": [links.ids[link] for link in part], "remark": remark.render(lang)})
    return rows
