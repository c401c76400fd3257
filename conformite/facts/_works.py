"""Facts of the works, as the study and the model have them."""

from collections.abc import Iterator

import numpy as np

from conformite.engine import Table
from conformite.hydraulics import feeding_emitters_l_s
from conformite.recompute import Solved, model_needs
from conformite.study import Study, missing
from conformite.worksheet import Row


def work_table(study: Study, solved: Solved | None) -> Table:
    if solved is None or not solved.readable:
        return Table.unknown(*model_needs(solved))
    found = list(_works(solved))
    rows: list[Row] = [{"matched": not mismatch, "mismatch": mismatch} for _, mismatch in found]
    for row in rows:
        if row["mismatch"] == "unknown_source" and not study.sources:
            row["matched"] = missing("sources")
    return Table.rows([name for name, _ in found], rows)


def _works(solved: Solved) -> Iterator[tuple[str, str | None]]:
    """Each work, with what keeps the two sides from agreeing on it."""
    works, network = solved.plan.scheme.works, solved.plan.submitted
    ids = network.nodes.ids
    yield from ((name, "absent_source") for name in works.absent_sources)
    yield from ((name, "absent_tank") for name in works.absent_tanks)
    yield from ((name, "absent_pump") for name in solved.plan.scheme.pumps.absent)
    for source in works.sources:
        yield source.id, "unplaced" if source.node is None else None if source.stated else "unknown_source"
    yield from ((ids[node], "stray_inflow") for node in works.strays)
    if solved.analysis and (at_peak := solved.analysis.run.at_peak):
        feeding = feeding_emitters_l_s(network, at_peak) > 0
        yield from ((ids[node], "emitter") for node in np.flatnonzero(feeding).tolist())
    for node, tank in works.tanks.items():
        yield ids[node], "no_low_level" if tank.level_missing else None
