"""Evaluate first, waive second: the one place where derogations change a finding's status."""

import datetime
from collections.abc import Iterator, Mapping, Sequence

from conformite._errors import quoted
from conformite.derogations._model import Derogation, Ground, Presented, Refusal, Terms, Use
from conformite.engine import Finding, RuleResult, compare, twin, with_findings
from conformite.text import Text, formula, measure, some, written_decimals

Totals = Mapping[tuple[str, str], float]

_WHY: dict[Ground, Text] = {
    "element": Text("It does not cover this element or this quantity: {ids}."),
    "worse": Text("The breach is worse than it accepts ({worst}): {ids}."),
    "missing_data": Text("It does not stand in for missing data: {ids}."),
}
_WHOLE = Text("the study")


def apply_derogations(
    rules: Sequence[RuleResult],
    presented: Sequence[Presented],
    project: str | None,
    date: datetime.date,
    totals: Totals | None = None,
) -> tuple[tuple[RuleResult, ...], tuple[Use, ...]]:
    """The rules with their covered failures marked `waived`, and what became of each derogation.

    `totals` are, by rule and fact, what a rule that is judged zone by zone asks of the whole study.
    """
    judged, uses = {rule.id: rule for rule in rules}, []
    ordered = sorted(dict.fromkeys(presented), key=lambda entry: entry.derogation.number)
    barred = {entry: tuple(_bars(entry, project, date)) for entry in ordered}
    for derogation in (entry.derogation for entry in ordered if not barred[entry]):
        if rule := judged.get(derogation.rule):
            judged[rule.id] = _waived(rule, derogation, totals or {})
    for rule in [rule for rule in judged.values() if rule.restates]:
        judged[rule.id] = with_findings(
            rule, (_as_its_twin(finding, rule, judged) for finding in rule.findings)
        )
    # Refusals come last, so that what one derogation covers is not held against another.
    for entry in ordered:
        derogation = entry.derogation
        findings = judged[derogation.rule].findings if derogation.rule in judged and not barred[entry] else ()
        waived = sum(finding.derogation == derogation.number for finding in findings)
        refusals = barred[entry] or tuple(_refusals(findings, derogation, totals or {}))
        if not waived and not refusals:
            idle = Text("No breach is left for it to cover.")
            refusals = (Refusal(ground="no_breach", message=idle),)
        uses.append(Use(**dict(entry), used=bool(waived), waived=waived, refusals=refusals))
    return tuple(judged.values()), tuple(uses)


def _bars(entry: Presented, project: str | None, date: datetime.date) -> Iterator[Refusal]:
    """What keeps a derogation from applying to anything."""
    derogation = entry.derogation
    if not entry.trusted:
        why = Text("Its signer, {s}, is not a trusted approver (--trust).", s=quoted(entry.signer))
        if entry.distrust:
            why = formula("{a} {b}", a=why, b=entry.distrust)
        yield Refusal(ground="untrusted", message=why)
    if entry.revoked:
        yield Refusal(ground="revoked", message=Text("It has been revoked."))
    if derogation.project != project:
        why = Text(
            "It is for the project {a}, and the study’s reference is {b}.",
            a=quoted(derogation.project),
            b=quoted(project) if project else Text("missing"),
        )
        yield Refusal(ground="project", message=why)
    if date < derogation.first_day:
        why = Text("It applies only from {d}.", d=derogation.first_day)
        yield Refusal(ground="not_yet", message=why)
    if date > derogation.last_day:
        why = Text("Its last day was {d}.", d=derogation.last_day)
        yield Refusal(ground="expired", message=why)


def _waived(rule: RuleResult, derogation: Derogation, totals: Totals) -> RuleResult:
    named, covered = _named(derogation), {"status": "waived", "derogation": derogation.number}
    return with_findings(
        rule,
        (
            finding.model_copy(update=covered)
            if finding.status == "fail" and _ground(tested, derogation, named) is None
            else finding
            for finding, tested in _as_tested(rule.findings, derogation, totals)
        ),
    )


def _as_tested(
    findings: Sequence[Finding], derogation: Derogation, totals: Totals
) -> Iterator[tuple[Finding, Finding]]:
    """Each finding, and what the derogation is set against.

    One that is granted for the whole study covers its zones if together they lack no more than it accepts.
    """
    total = None if derogation.elements else totals.get((derogation.rule, derogation.fact))
    short = [
        f for f in findings if f.element and f.fact == derogation.fact and f.status in ("fail", "waived")
    ]
    gap = sum(finding.gap or 0 for finding in short)
    for finding in findings:
        if total is not None and finding in short:
            yield finding, finding.model_copy(update={"element": None, "value": total - gap, "gap": gap})
        else:
            yield finding, finding


def _as_its_twin(finding: Finding, rule: RuleResult, rules: Mapping[str, RuleResult]) -> Finding:
    """One shortfall that two rules report needs one derogation."""
    other = twin(finding, rule, rules)
    if finding.status == "fail" and other and other.status == "waived":
        return finding.model_copy(update={"status": "waived", "derogation": other.derogation})
    return finding


def _named(derogation: Derogation) -> set[str | None]:
    return set(derogation.elements) or {None}


def _ground(finding: Finding, derogation: Derogation, named: set[str | None]) -> Ground | None:
    """A failure on a provisional value lacks data too: the true value may be worse."""
    if finding.status == "missing_data":
        return "missing_data"
    tested = (finding.fact, finding.comparison)
    if finding.element not in named or tested != (derogation.fact, derogation.comparison):
        return "element"
    if finding.missing:
        return "missing_data"
    value, worst = finding.value, derogation.worst_value
    if derogation.comparison == "is":
        return None if (type(value), value) == (type(worst), worst) else "worse"
    if not isinstance(value, float) or not isinstance(worst, float):
        return "worse"
    within = compare(
        value, "at_least" if derogation.comparison in ("at_least", "above") else "at_most", worst
    )
    near = derogation.worst_gap is None or compare(finding.gap, "at_most", derogation.worst_gap)
    return None if within and near else "worse"


def _refusals(findings: Sequence[Finding], derogation: Derogation, totals: Totals) -> Iterator[Refusal]:
    named, refused = _named(derogation), dict[Ground, dict[str | None, None]]()
    for finding, tested in _as_tested(findings, derogation, totals):
        if finding.status in ("fail", "missing_data") and (ground := _ground(tested, derogation, named)):
            refused.setdefault(ground, {})[finding.element] = None
    for ground, elements in refused.items():
        ids = some([element or _WHOLE for element in elements])
        message = _WHY[ground].fill(ids=ids, worst=worst_accepted(derogation, derogation.unit))
        yield Refusal(ground=ground, message=message, elements=tuple(filter(None, elements)))


def worst_accepted(derogation: Terms, unit: str | None) -> Text:
    """Every digit is shown, since the last one decides."""

    def exactly(value: object) -> Text:
        decimals = written_decimals(value) if isinstance(value, float) else None
        return measure(value, unit, decimals)

    if derogation.worst_gap is None:
        return exactly(derogation.worst_value)
    return Text(
        "{v}, at most {g} from the requirement",
        v=exactly(derogation.worst_value),
        g=exactly(derogation.worst_gap),
    )
