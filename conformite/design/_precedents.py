"""Which of a reviewer's decisions on earlier revisions still hold for a new one.

A rejection holds until its evidence changes. An acceptance also needs the figures that it bore on.
"""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath
from typing import NamedTuple

from conformite._errors import InputError
from conformite.derogations import Recorded
from conformite.design._differences import differences
from conformite.engine import RuleResult
from conformite.result import Result
from conformite.study import Bundle, Study, Submission, declarations, fold

_OF_A_DECLARATION = (".met", ".evidence")
_JUDGED_BY_OTHER_RULES = (".supply_pressure_bar",)
_ROUGHNESS = "network.all_in_roughness"


@dataclass
class DecidedRevision:
    """A revision with all its files, and the decisions that were made on it. `judge` uses no decision."""

    number: int
    submission: Submission
    bundle: Bundle
    decisions: Sequence[Recorded]
    judge: Callable[[Submission], Result]

    @cached_property
    def evidence(self) -> dict[str, str]:
        """What each yes cites, by its field."""
        return {
            placed.field: placed.declaration.evidence or ""
            for placed in declarations(self.submission.study)
            if placed.declaration.met
        }

    def cited(self, field: str) -> set[str]:
        """The hashes of the files beside the study that a declaration's evidence names."""
        words = _words(self.evidence[field])
        read = set(self.submission.files.values())
        named = (name for name in self.bundle.names if _names(words, name))
        return {hashlib.sha256(data).hexdigest() for data in map(self.bundle.read, named) if data not in read}

    def left_to_reviewer(self, rule_id: str) -> set[tuple[str | None, object, object, object]]:
        findings = (f for rule in self._rules if rule.id == rule_id for f in rule.findings)
        return {(f.element, f.fact, f.value, f.limit) for f in findings if f.status == "manual"}

    @cached_property
    def _rules(self) -> tuple[RuleResult, ...]:
        try:
            return self.judge(self.submission).rules
        except InputError:  # an earlier revision that this release refuses must not spoil the new one
            return ()


def lapsed_rejections(result: Result, last_words: Iterable[Recorded]) -> tuple[Recorded, ...]:
    """Of the last decisions on earlier revisions, the rejections that this one neither keeps nor answers.

    One whose element is gone counts while another element makes that declaration: it may only be renamed.
    """
    decided = {decision.subject for decision in (result.review.decisions if result.review else ())}
    made = {statement.field for statement in result.declarations}
    unchecked = {statement.field for statement in result.declarations if statement.met} - decided
    kinds = set(map(_kind, unchecked))
    unchecked |= {rule.id for rule in result.rules if any(f.status == "manual" for f in rule.findings)}
    return tuple(
        decision
        for decision in last_words
        if not decision.accepted
        and (
            decision.subject in unchecked
            or (decision.subject not in made and _kind(decision.subject) in kinds)
        )
    )


class Carried(NamedTuple):
    """A decision as it holds for the new revision, and the subject that it was made on."""

    decision: Recorded
    made_on: str


def carried_over(new: DecidedRevision, earlier: Sequence[DecidedRevision]) -> Iterator[Carried]:
    """`earlier` has the latest first. Evidence that was once rejected is rejected whenever it comes back."""
    settled, decided_since = {decision.subject for decision in new.decisions}, set()
    for old in earlier:
        changed = [difference.field for difference in differences(old.submission, new.submission)]
        for decision in old.decisions:
            for subject in _same_subjects(decision, old, new, changed):
                lapses = decision.accepted and (subject in decided_since or _outgrown(decision, changed))
                if subject not in settled and not lapses:
                    held = decision.model_copy(update={"subject": subject, "carried_from": old.number})
                    yield Carried(held, decision.subject)
                settled.add(subject)
            decided_since.add(decision.subject)


def _same_subjects(
    decision: Recorded, old: DecidedRevision, new: DecidedRevision, changed: list[str]
) -> list[str]:
    """What the new revision has that is this decision's subject, on the same evidence."""
    subject = decision.subject
    if decision.on == "rule":
        return [subject] if _same_case(subject, old, new, changed) else []
    if subject not in old.evidence:
        return []
    fields = [subject] if subject in new.evidence else []
    if not fields and not decision.accepted:  # another id does not undo a rejection
        fields = [f for f in new.evidence if f not in old.evidence and _kind(f) == _kind(subject)]
    return [
        field
        for field in fields
        if _words(old.evidence[subject]) == _words(new.evidence[field])
        and _same_files(old.cited(subject), new.cited(field), accepted=decision.accepted)
    ]


def _same_files(old: set[str], new: set[str], *, accepted: bool) -> bool:
    """To leave an annex out ends its acceptance, and does not answer its rejection."""
    return new == old if accepted else new <= old


def _kind(field: str) -> str:
    return re.sub(r"\[.*\]", "", field)


def _same_case(subject: str, old: DecidedRevision, new: DecidedRevision, changed: list[str]) -> bool:
    findings = new.left_to_reviewer(subject)
    if not findings or findings != old.left_to_reviewer(subject):
        return False
    return not any(_bears_on(field, subject, finding[0]) for finding in findings for field in changed)


def _bears_on(field: str, rule_id: str, element: str | None) -> bool:
    """Whether an input is of the element judged, or else of the section that the rule is named for."""
    if field.endswith(_JUDGED_BY_OTHER_RULES):
        return False
    if element:
        return f"[{element}]" in field and not field.startswith("model.")
    section = rule_id.partition(".")[0].replace("-", "_")
    return section not in Study.model_fields or field.startswith(section)


def _outgrown(decision: Recorded, changed: list[str]) -> bool:
    """Whether the figures that stand beside a declaration have changed."""
    if decision.on == "rule":
        return False
    if decision.subject == _ROUGHNESS:
        return any(field == "model.law" or field.endswith(".roughness") for field in changed)
    owner = decision.subject.rpartition(".")[0] + "."
    beside = [field.removeprefix(owner) for field in changed if field.startswith(owner)]
    figures = [field for field in beside if not field.endswith(_OF_A_DECLARATION)]
    return bool(figures) if owner.endswith("].") else any(re.fullmatch(r"\w+", field) for field in figures)


def _words(text: str) -> list[str]:
    """Case, accents and punctuation make no other evidence."""
    return re.findall(r"\d+|[^\W\d_]+", fold(text).casefold())


def _names(evidence: list[str], file: str) -> bool:
    """Whether the words of a file's name stand in the evidence. "Plan 4" does not name plan.pdf."""
    stem = _words(PurePosixPath(file).stem)
    return bool(stem) and any(
        evidence[start:end] == stem and not "".join(evidence[end : end + 1]).isdecimal()
        for start, end in enumerate(range(len(stem), len(evidence) + 1))
    )
