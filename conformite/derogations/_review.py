"""A reviewer's decisions on what no calculation settles."""

import datetime
from collections.abc import Iterable, Sequence
from typing import Literal

from pydantic import Field

from conformite.derogations._model import Prose
from conformite.documents import Frozen
from conformite.engine import BREACH, RuleResult, with_findings

Outcome = Literal["accepted", "returned"]
# A rule writes the brackets of an element's id as parentheses, and a decision as they are.
_BRACKETS = str.maketrans("[]", "()")


class Decision(Frozen):
    """`subject` is the id of a rule that is judged case by case, or the field of a declaration."""

    on: Literal["rule", "declaration"]
    subject: str
    accepted: bool
    reason: Prose


class Recorded(Decision):
    """A decision with who made it and when, which a result of an earlier release does not say."""

    reviewer: str | None = None
    decided_at: datetime.datetime | None = None
    carried_from: int | None = Field(None, description="The revision that it was made on, if an earlier one.")


class Review(Frozen):
    """Who reviewed a submission, and what they decided."""

    reviewer: str
    decisions: tuple[Recorded, ...] = ()
    lapsed: tuple[Recorded, ...] = Field(
        (), description="Rejections on earlier revisions that did not carry over, with no decision since."
    )

    @classmethod
    def of(
        cls, decisions: Sequence[Recorded], signer: str | None, lapsed: Sequence[Recorded] = ()
    ) -> "Review | None":
        """`signer` concludes, and is named first."""
        names = dict.fromkeys(
            filter(None, [signer, *(decision.reviewer for decision in (*decisions, *lapsed))])
        )
        ordered = tuple(sorted(decisions, key=lambda decision: decision.subject))
        return cls(reviewer=", ".join(names), decisions=ordered, lapsed=tuple(lapsed)) if names else None

    def rejected_declarations(self) -> set[str]:
        return {d.subject for d in self.decisions if d.on == "declaration" and not d.accepted}

    def on(self, subject: str) -> Recorded | None:
        return next((decision for decision in self.decisions if decision.subject == subject), None)

    def has_checked(self, rule: RuleResult) -> bool:
        """Whether all that a rule takes on the designer's word is a declaration, and was accepted."""
        accepted = {d.subject.translate(_BRACKETS) for d in self.decisions if d.accepted}
        taken = {field.translate(_BRACKETS) for field in rule.declarations}
        return bool(taken) and taken <= accepted and not rule.declared_figures


def apply_review(rules: Iterable[RuleResult], review: Review | None) -> tuple[RuleResult, ...]:
    """A decision settles a rule's `manual` findings, and no others."""
    accepted = {d.subject: d.accepted for d in (review.decisions if review else ()) if d.on == "rule"}

    def decided(rule: RuleResult) -> RuleResult:
        kept = (f for f in rule.findings if f.status != "manual" or not accepted[rule.id])
        breach = {"status": BREACH[rule.level]}
        return with_findings(rule, (f.model_copy(update=breach) if f.status == "manual" else f for f in kept))

    return tuple(decided(rule) if rule.id in accepted else rule for rule in rules)
