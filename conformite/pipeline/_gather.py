"""The stages from a submission to the tables of facts that rules read."""

from collections.abc import Sequence
from dataclasses import dataclass

from conformite.engine import Pack, Table
from conformite.facts._completion import completed
from conformite.facts._installations import InstallationFacts, indoor_tables, installation_facts
from conformite.facts._study import study_sheet
from conformite.facts._tables import element_tables
from conformite.methods._apply import Methods, apply_methods
from conformite.methods._audit import audit_figures, declared_losses_m
from conformite.recompute._faults import faults_against_tables
from conformite.recompute._fire_defence import FireDefence, fire_defence
from conformite.recompute._plan import Doubt
from conformite.recompute._recompute import Recomputed, recompute
from conformite.recompute._solved import Solved
from conformite.result._figures import Compared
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
    """`packs` has DINEPA's first. With a `doubt`, it is read the other way."""
    study, dinepa = submission.study, packs[0]
    submission.stop_at(faults_against_tables(study, dinepa))

    done = recompute(submission, dinepa, doubt)
    fire = fire_defence(study, done, dinepa)

    whole = study_sheet(study, done, fire, dinepa)
    indoor = installation_facts(study, done.solved, dinepa, declared_losses_m(study))
    tables = element_tables(study, done.solved, fire, whole, dinepa)
    methods = apply_methods(study, done, whole, tables, indoor, packs)
    tables |= {WHOLE: Table.of_sheets([whole]), **indoor_tables(indoor.values()), **methods.tables}
    audit, tables["figure"] = audit_figures(submission, done, indoor, methods, tables)

    return Facts(
        completed(tables, [pack.manifest.name for pack in packs]), done, fire, indoor, methods, audit
    )
