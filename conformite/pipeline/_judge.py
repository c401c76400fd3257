"""The rules over the facts of a submission, then what an authority has decided: the result."""

import datetime
from collections.abc import Mapping
from dataclasses import replace

from conformite._clock import today
from conformite._version import __version__
from conformite.derogations._apply import apply_derogations
from conformite.derogations._review import apply_review
from conformite.derogations._rulings import Rulings
from conformite.engine._evaluate import evaluate
from conformite.engine._outcome import PASSING, RuleResult, verdict
from conformite.engine._pack import Pack
from conformite.hydraulics import _epanet
from conformite.pipeline._gather import Facts, gather
from conformite.pipeline._notes import low_assumptions
from conformite.recompute._plan import Doubt
from conformite.result._result import InputFile, Needed, PackInfo, ProjectInfo, Provenance, Result, Statement
from conformite.rulebook._rulebook import Rulebook, with_study_packs
from conformite.rulebook._vocabulary import WHOLE, ZONE, vocabulary
from conformite.study._declarations import declarations, denied
from conformite.study._fields import label
from conformite.study._model import Study
from conformite.study._submission import Submission
from conformite.text import Text
from conformite.worksheet._cell import Need

_OFFLINE = Text("The derogations were read offline: a revocation would not be seen.")


def input_files(submission: Submission, book: Rulebook, rulings: Rulings) -> dict[str, Mapping[str, bytes]]:
    """All that a result rests on, by role."""
    return {"submission": submission.files, "overlay": book.files, **rulings.files}


def judge(
    submission: Submission, book: Rulebook, date: datetime.date | None = None, rulings: Rulings | None = None
) -> Result:
    return examine(submission, book, date, rulings)[0]


def examine(
    submission: Submission, book: Rulebook, date: datetime.date | None = None, rulings: Rulings | None = None
) -> tuple[Result, Facts]:
    """The result, with the facts behind it.

    What can be read in two ways, such as a diameter that may be an outer one, must pass in both.
    """
    book, date, rulings = with_study_packs(book, submission), date or today(), rulings or Rulings()
    result, facts = _examine(submission, book, date, rulings)
    if result.verdict in PASSING and facts.solved:
        for doubt in facts.solved.plan.doubts:
            other = _examine(submission, book, date, rulings, doubt)
            if other[0].verdict not in PASSING:
                return other
    return result, facts


def _examine(
    submission: Submission, book: Rulebook, date: datetime.date, rulings: Rulings, doubt: Doubt | None = None
) -> tuple[Result, Facts]:
    study, dinepa = submission.study, book.packs[0]
    rejected = rulings.review.rejected_declarations() if rulings.review else ()
    reviewed = denied(study, rejected)
    facts = gather(replace(submission, study=reviewed), book.packs, doubt)
    outcomes = [
        evaluate(rule, pack, facts.tables, vocabulary(), study.scope())
        for pack in book.packs
        for rule in pack.rules.values()
    ]
    rules = apply_review((rule for rule, _ in outcomes), rulings.review)
    rules, uses = apply_derogations(
        rules, rulings.derogations, study.project.reference, date, _totals(dinepa, facts)
    )
    shown = _within(study.scope(), facts)
    result = Result(
        verdict=verdict(rule for rule in rules if rule.pack == dinepa.manifest.name),
        scope=study.scope(),
        project=ProjectInfo(**study.project.model_dump(include=set(ProjectInfo.model_fields))),
        date=date,
        rules=rules,
        derogations=uses,
        review=rulings.review,
        quantities=facts.quantities,
        declared=study.declared.quantities() if study.declared else {},
        steps=facts.steps,
        low_assumptions=low_assumptions(reviewed, dinepa),
        calculations=shown.calculations,
        mass_curve=facts.mass_curve,
        audit=facts.audit,
        needed=_needed(outcomes, dinepa.manifest.name),
        declarations=_statements(study),
        notes=(*[_OFFLINE] * any(use.revoked is None for use in uses), *facts.notes),
        scheme=shown.scheme,
        hydraulics=facts.hydraulics,
        fire_map=shown.fire_map,
        hydrants=shown.hydrants,
        buildings=shown.buildings,
        installations=shown.installations,
        provenance=Provenance(
            version=__version__,
            solver=_epanet.version(),
            packs=tuple(_pack_info(pack, decides=pack is dinepa) for pack in book.packs),
            overlay=book.overlay,
            inputs=tuple(InputFile.of(name, data) for name, data in submission.files.items()),
        ),
    )
    return result, facts


def _totals(pack: Pack, facts: Facts) -> dict[tuple[str, str], float]:
    """By rule and fact, what the rules on zones ask of the study as a whole."""
    whole = facts.tables[WHOLE]
    return {
        (rule.id, requirement.fact): total
        for rule in pack.rules.values()
        if rule.applies_to == ZONE
        for requirement in rule.require
        if not requirement.otherwise
        and isinstance(total := whole.column(str(requirement.at_least)).at(0), float)
    }


def _within(scope: tuple[str, ...], facts: Facts) -> Facts:
    """Fire flows or tap pressures beside a verdict would read as figures that it vouches for."""
    if "system" not in scope:
        facts = replace(facts, scheme=None)
    if "fire" not in scope:
        facts = replace(facts, fire_map=None, hydrants={}, buildings={})
    if "indoor" not in scope:
        others = tuple(entry for entry in facts.calculations if entry.kind != "installation")
        facts = replace(facts, installations={}, calculations=others)
    return facts


def _needed(outcomes: list[tuple[RuleResult, list[Need]]], deciding_pack: str) -> tuple[Needed, ...]:
    wanted: dict[Need, list[RuleResult]] = {}
    for rule, needs in outcomes:
        for need in needs:
            wanted.setdefault(need, []).append(rule)
    needed = (
        Needed(
            field=need.field,
            label=need.label,
            rules=tuple(rule.id for rule in rules),
            blocking=any(rule.level == "mandatory" and rule.pack == deciding_pack for rule in rules),
        )
        for need, rules in wanted.items()
    )
    return tuple(sorted(needed, key=lambda need: (not need.blocking, need.field)))


def _statements(study: Study) -> tuple[Statement, ...]:
    return tuple(
        Statement(
            field=placed.field,
            element=placed.element,
            label=label(Study, *(part for part in placed.location if isinstance(part, str))),
            met=placed.declaration.met,
            evidence=placed.declaration.evidence,
        )
        for placed in declarations(study)
    )


def _pack_info(pack: Pack, *, decides: bool) -> PackInfo:
    manifest = pack.manifest
    return PackInfo(
        name=manifest.name,
        edition=manifest.edition,
        sha256=pack.sha256,
        title=manifest.title.text(),
        citation=manifest.citation.text(),
        decides=decides,
    )
