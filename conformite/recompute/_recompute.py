"""The stages of the calculation, in their order."""

from dataclasses import dataclass

from conformite._errors import refuse
from conformite.engine import Pack
from conformite.hydraulics import SolverError
from conformite.recompute._plan import Doubt, draw_plan
from conformite.recompute._sizing import scheme_sizing, size_demand, size_works, supply_of
from conformite.recompute._solved import Solved, solve_plan
from conformite.study import Submission
from conformite.worksheet import Worksheet


@dataclass(frozen=True)
class Recomputed:
    supply: str | None
    sheet: Worksheet
    solved: Solved | None


def recompute(submission: Submission, pack: Pack, doubt: Doubt | None = None) -> Recomputed:
    """The demand, the scheme and its hydraulics under that demand, then the storage and the yield."""
    study, network, solved = submission.study, submission.network, None
    sheet = size_demand(study, pack)
    if study.network and network:
        plan = draw_plan(study, study.network, network, pack, doubt)
        try:
            solved = solve_plan(
                plan,
                study.project.zone,
                sheet if study.demand else None,
                scheme_sizing(study, sheet, pack),
                pack,
            )
        except SolverError as error:
            raise refuse(error.message, submission.model_file) from None
    supply = supply_of(study, solved)
    size_works(sheet, study, supply, solved.balance if solved else None, pack)
    return Recomputed(supply, sheet, solved)
