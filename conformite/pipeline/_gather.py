"""The stages from a submission to the tables of facts that rules read."""

from collections.abc import Sequence
from dataclasses import dataclass

from conformite.engine import Pack, Table
from conformite.facts import (
    InstallationFacts,
    completed,
    element_tables,
    indoor_tables,
    installation_facts,
    study_sheet,
)
from conformite.methods import Methods, apply_methods, audit_figures, claims_of, declared_losses_m
from conformite.recompute import (
    Doubt,
    FireDefence,
    Recomputed,
    Solved,
    faults_against_tables,
    fire_defence,
    recompute,
)
from conformite.result import Compared
from conformite.rulebook import WHOLE
from conformite.study import Submission


@dataclass(frozen=True)
class Facts:
    """`tables` are for the rules. What each stage found is kept for the result, and for a proposal."""

    tables: dict[str, Table]
    recomputed: Recomputed
    fire: FireDefence
    indoor: dict[str, InstallationFacts]
    methods: Methods
    audit: tuple[Compared, ...]

    @property
    def solved(self) -> Solved | None:
        return self.recomputed.solved


def gather(submission: Submission, packs: Sequence[Pack], doubt: Doubt | None = None) -> Facts:
    """`packs` has DINEPA's first. A `doubt` names an ambiguous input, to be read its second way."""
    study, dinepa, claims = submission.study, packs[0], claims_of(submission.study)
    submission.stop_at(faults_against_tables(study, dinepa))

    done = recompute(submission, dinepa, doubt)
    fire = fire_defence(study, done, dinepa)

    whole = study_sheet(study, done, fire, dinepa)
    indoor = installation_facts(study, done.solved, dinepa, declared_losses_m(claims))
    tables = element_tables(study, done.solved, fire, whole, dinepa)
    methods = apply_methods(study, done, whole, tables, indoor, packs)
    tables |= {WHOLE: Table.of_sheets([whole]), **indoor_tables(indoor.values()), **methods.tables}
    audit, tables["figure"] = audit_figures(submission, claims, done, indoor, methods, tables)

    return Facts(
        completed(tables, [pack.manifest.name for pack in packs]), done, fire, indoor, methods, audit
    )
