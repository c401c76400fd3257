"""What a rule gave, and the verdict that follows from all of them."""

from collections.abc import Iterable, Mapping
from typing import Literal

from pydantic import Field

from conformite.documents import Frozen
from conformite.engine._rule import Comparison, Level, Status
from conformite.text import Text

Verdict = Literal["compliant", "compliant_with_derogations", "incomplete", "non_compliant"]
PASSING = ("compliant", "compliant_with_derogations")

# A rule takes the status of its gravest finding.
GRAVITY: tuple[Status, ...] = (
    "fail",
    "warning",
    "info",
    "missing_data",
    "manual",
    "waived",
    "pass",
    "not_applicable",
)


class Finding(Frozen):
    """One fact of one element, set against what the rule requires of it."""

    element: str | None = Field(description="Null for the study as a whole.")
    value: bool | float | str | None = None
    unit: str | None = None
    status: Status
    fact: str | None = None
    label: Text | None = Field(None, description="What the fact is.")
    comparison: Comparison | Literal["is"] | None = None
    limit: bool | float | str | None = None
    gap: float | None = Field(None, description="The distance between the value and the limit.")
    advice: Text | None = Field(None, description="What would mend this element.")
    missing: tuple[str, ...] = Field(
        (), description="The fields needed to judge it; with a value, those that leave it provisional."
    )
    derogation: str | None = Field(None, description="The number of the derogation that waives it.")


class RuleResult(Frozen):
    """One rule. `findings` holds everything that did not pass, the worst first."""

    id: str
    level: Level
    status: Status
    checked: int = Field(description="How many elements were judged.")
    findings: tuple[Finding, ...]
    closest: Finding | None = Field(description="The passing element nearest to its limit.")
    declared: bool = Field(description="Whether a pass rests on the designer's word, wholly or in part.")
    declared_only: bool | None = Field(
        None, description="Whether every pass rests on that word alone; null in a result that did not say."
    )
    declarations: tuple[str, ...] = Field(
        (), description="The fields of the declarations that passes rest on."
    )
    declared_figures: bool | None = Field(
        None, description="Whether a pass takes a figure on that word; null in a result that did not say."
    )
    reason: Text | None = Field(description="Why the rule does not apply.")
    missing: tuple[str, ...]
    pack: str
    sections: tuple[str, ...]
    title: Text
    requirement: Text
    methods: tuple[Text, ...] = Field(description="How the facts were obtained.")
    reading: Text | None
    remedy: Text
    restates: str | None = Field(
        None, description="The rule of which a finding with the same figures is one."
    )


def rule_status(findings: Iterable[Finding], checked: int, level: Level) -> Status:
    """A rule that judged nothing has not passed."""
    statuses = {finding.status for finding in findings}
    # In a mandatory rule, a mere warning must not hide a status that the verdict reads.
    if level == "mandatory" and statuses != {"warning"}:
        statuses.discard("warning")
    nothing_found: Status = "pass" if checked else "not_applicable"
    return min(statuses, key=GRAVITY.index, default=nothing_found)


def twin(finding: Finding, rule: RuleResult, rules: Mapping[str, RuleResult]) -> Finding | None:
    """The finding of the rule that `rule` restates which tells of the very same shortfall."""
    others = rules[rule.restates].findings if rule.restates and rule.restates in rules else ()
    figures = finding.element, finding.value, finding.limit, finding.missing
    return next((f for f in others if (f.element, f.value, f.limit, f.missing) == figures), None)


def with_findings(rule: RuleResult, findings: Iterable[Finding]) -> RuleResult:
    """The rule with these findings, and the status that follows from them."""
    ranked = tuple(sorted(findings, key=lambda finding: GRAVITY.index(finding.status)))
    return rule.model_copy(
        update={"findings": ranked, "status": rule_status(ranked, rule.checked, rule.level)}
    )


def verdict(rules: Iterable[RuleResult]) -> Verdict:
    statuses = {rule.status for rule in rules if rule.level == "mandatory"}
    if "fail" in statuses:
        return "non_compliant"
    if statuses & {"missing_data", "manual"} or not statuses & {"pass", "waived"}:
        return "incomplete"
    return "compliant_with_derogations" if "waived" in statuses else "compliant"
