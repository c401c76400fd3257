"""The rules over the facts of a submission, then what an authority has decided: the result."""

import datetime
from collections.abc import Mapping
from dataclasses import replace

from conformite._clock import today
from conformite.derogations import Rulings, apply_derogations, apply_review
from conformite.engine import PASSING, Pack, evaluate
from conformite.pipeline._gather import Facts, gather
from conformite.pipeline._result import Judgement, result_of
from conformite.recompute import Doubt
from conformite.result import Result
from conformite.rulebook import WHOLE, ZONE, Rulebook, load_vocabulary, with_study_packs
from conformite.study import Submission, denied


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
        evaluate(rule, pack, facts.tables, load_vocabulary(), study.scope())
        for pack in book.packs
        for rule in pack.rules.values()
    ]
    rules = apply_review((rule for rule, _ in outcomes), rulings.review)
    rules, uses = apply_derogations(
        rules, rulings.derogations, study.project.reference, date, _totals(dinepa, facts)
    )
    lacked = [(rule, need) for rule, needs in outcomes for need in needs]
    result = result_of(
        submission, book, facts, Judgement(date, rules, lacked, uses, rulings.review, reviewed)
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
        and requirement.at_least in whole.columns
        and isinstance(total := whole.column(str(requirement.at_least)).at(0), float)
    }
