"""What runs in the child process to judge an official report's study again. No database here."""

from dataclasses import dataclass

from pydantic import Field

from conformite._errors import InputError
from conformite.documents import Frozen
from conformite.engine import Status, Verdict
from conformite.result import Result
from conformite.service.work._checks import OUTCOME, Stage
from conformite.signing import elements_of, judge_again, rulebook_of, verify_pdf
from conformite.text import Lang, Text


@dataclass(frozen=True)
class RecheckOrder:
    number: str
    pdf: bytes
    lang: Lang


class RuleAtStake(Frozen):
    """A mandatory rule that keeps the study from passing today."""

    id: str
    title: Text
    status_then: Status | None = Field(description="Null for a rule that the report did not have.")
    status_now: Status
    elements: tuple[str, ...]


class Today(Frozen):
    """With no verdict, `problems` says why."""

    verdict_now: Verdict | None = None
    rules: tuple[RuleAtStake, ...] = ()
    problems: tuple[Text, ...] = ()


def judge_today(order: RecheckOrder, stage: Stage) -> dict[str, bytes]:
    """An unreadable report is an error. A study that this release refuses is an answer."""
    stage("checking")
    found = verify_pdf(order.pdf, order.number, ())
    signed = found.result(order.number)
    assert found.report is not None
    book = rulebook_of(signed)
    try:
        again = judge_again(found.report, found.attachments, signed, book)
    except InputError as error:
        today = Today(problems=worded(error, order.lang))
    else:
        today = Today(verdict_now=again.verdict, rules=_at_stake(signed, again))
    return {OUTCOME: today.model_dump_json(context={"lang": order.lang}).encode()}


def worded(error: InputError, lang: Lang) -> tuple[Text, ...]:
    return tuple(Text.of(problem.render(lang)) for problem in error.problems)


def _at_stake(signed: Result, again: Result) -> tuple[RuleAtStake, ...]:
    then = {rule.id: rule.status for rule in signed.rules}
    deciding = {pack.name for pack in again.provenance.packs if pack.decides}
    return tuple(
        RuleAtStake(
            id=rule.id,
            title=rule.title,
            status_then=then.get(rule.id),
            status_now=rule.status,
            elements=elements_of(rule),
        )
        for rule in again.rules
        if rule.pack in deciding
        and rule.level == "mandatory"
        and rule.status in ("fail", "missing_data", "manual")
    )
