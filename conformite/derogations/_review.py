"""A reviewer's decisions on what no calculation settles."""

from collections.abc import Iterable
from typing import Literal

from conformite.derogations._model import Prose
from conformite.documents._validation import Frozen
from conformite.engine._evaluate import BREACH
from conformite.engine._outcome import RuleResult, with_findings


class Decision(Frozen):
    """`subject` is the id of a rule that is judged case by case, or the field of a declaration."""

    on: Literal["rule", "declaration"]
    subject: str
    accepted: bool
    reason: Prose


class Review(Frozen):
    """Who reviewed a submission, and what they decided."""

    reviewer: str
    decisions: tuple[Decision, ...] = ()

    def rejected_declarations(self) -> set[str]:
        return {d.subject for d in self.decisions if d.on == "declaration" and not d.accepted}


def apply_review(rules: Iterable[RuleResult], review: Review | None) -> tuple[RuleResult, ...]:
    """A decision settles a rule's `manual` findings, and no others."""
    accepted = {d.subject: d.accepted for d in (review.decisions if review else ()) if d.on == "rule"}

    def decided(rule: RuleResult) -> RuleResult:
        kept = (f for f in rule.findings if f.status != "manual" or not accepted[rule.id])
        breach = {"status": BREACH[rule.level]}
        return with_findings(rule, (f.model_copy(update=breach) if f.status == "manual" else f for f in kept))

    return tuple(decided(rule) if rule.id in accepted else rule for rule in rules)
