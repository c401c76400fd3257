"""Requests drafted from a study's failures, and a request made into a decision."""

import datetime
import json
import math
from collections.abc import Iterable, Iterator, Sequence

from conformite._errors import nearest, quoted
from conformite.derogations._model import Derogation, Request, Terms
from conformite.engine import Finding, Pack, Rule, RuleResult, Vocabulary, names, twin
from conformite.text import Lang, Text

_HEADER = Text(
    "# Derogation requests. For each, give the reason, the conditions and the last day (YYYY-MM-DD).\n"
    "# Take out those that a change to the design makes needless."
)


class Ungrantable(ValueError):
    """`faults` holds what is wrong with a request, by field."""

    def __init__(self, faults: dict[str, Text]) -> None:
        super().__init__(", ".join(faults))
        self.faults = faults


def waivable(rule: RuleResult) -> list[list[Finding]]:
    """The failures of each test of a rule. One on a provisional value cannot be waived."""
    tests: dict[tuple[object, ...], list[Finding]] = {}
    for finding in rule.findings:
        if finding.status == "fail" and not finding.missing:
            value = finding.value if finding.comparison == "is" else None
            tests.setdefault((finding.fact, finding.comparison, value), []).append(finding)
    return list(tests.values())


def draft_requests(rules: Iterable[RuleResult], pack: Pack, project: str, name: str) -> Iterator[Request]:
    own = {rule.id: rule for rule in rules if rule.id in pack.rules}
    for rule in own.values():
        for test in waivable(rule):
            if findings := [finding for finding in test if not twin(finding, rule, own)]:
                yield request_for(findings, pack, rule.id, project, name)


def request_for(findings: Sequence[Finding], pack: Pack, rule_id: str, project: str, name: str) -> Request:
    """`findings` are failures of one test. Figures are rounded away from the limit."""
    first, worst, gap = findings[0], findings[0].value, None
    if first.comparison != "is":
        sign = -1 if first.comparison in ("at_least", "above") else 1
        worst = sign * _rounded_up(max(sign * float(finding.value or 0) for finding in findings)) + 0.0
        if _limit_moves(pack, rule_id, first):
            gap = _rounded_up(max(finding.gap or 0 for finding in findings))
    return Request.model_validate(
        {
            "project": project,
            "project_name": name,
            "rule": rule_id,
            "elements": list(dict.fromkeys(finding.element for finding in findings if finding.element)),
            "fact": first.fact,
            "comparison": first.comparison,
            "worst_value": worst,
            "worst_gap": gap,
        }
    )


def goes_as_far(held: Terms, asked: Terms) -> bool:
    """Whether `held` is on the same test as `asked`, and accepts values as bad."""
    if (held.rule, held.fact, held.comparison) != (asked.rule, asked.fact, asked.comparison):
        return False
    if held.worst_gap is not None and (asked.worst_gap is None or asked.worst_gap > held.worst_gap):
        return False
    if not isinstance(held.worst_value, float) or not isinstance(asked.worst_value, float):
        return held.worst_value == asked.worst_value
    if held.comparison in ("at_least", "above"):
        return held.worst_value <= asked.worst_value
    return held.worst_value >= asked.worst_value


def _rounded_up(value: float) -> float:
    scale = 100 if abs(value) >= 1 else 1000
    return math.ceil(round(value * scale, 6)) / scale


def _limit_moves(pack: Pack, rule_id: str, finding: Finding) -> bool:
    return any(
        set(names(limit)) - pack.parameters(rule_id).keys()
        for requirement in pack.rules[rule_id].require
        for comparison, limit in requirement.limits()
        if (requirement.fact, comparison) == (finding.fact, finding.comparison)
    )


def requests_yaml(requests: Iterable[Request], pack: Pack, lang: Lang) -> str:
    lines = [_HEADER.render(lang), "format: 1", "derogations:"]
    for request in requests:
        requirement = pack.rules[request.rule].requirement.text(pack.parameters(request.rule))
        lines += ["", f"  # {' '.join(requirement.render(lang).split())}"]
        values = request.model_dump(mode="json", exclude={"approver"})
        for rank, (key, value) in enumerate(values.items()):
            if value is not None or key != "worst_gap":
                shown = "" if value is None else json.dumps(value, ensure_ascii=False)
                lines.append(f"  {' ' if rank else '-'} {key}: {shown}".rstrip())
    return "\n".join(lines)


def decide(
    request: Request, pack: Pack, vocabulary: Vocabulary, number: str, now: datetime.datetime
) -> Derogation:
    """The derogation that granting `request` gives. It starts today unless the request says otherwise."""
    required = Text("This field is required to grant.")
    faults = {key: required for key in ("reason", "approver", "last_day") if getattr(request, key) is None}
    first_day = request.first_day or now.date()
    if request.last_day and request.last_day < first_day:
        faults["last_day"] = Text("Before the first day ({d}).", d=first_day)
    if (rule := pack.rules.get(request.rule)) is None:
        unknown = Text("Unknown rule.{h}", h=nearest(request.rule, pack.rules))
        raise Ungrantable(faults | {"rule": unknown})
    tests = [t for t in _tests(rule) if request.fact in (None, t[0]) and request.comparison in (None, t[1])]
    if len(tests) != 1:
        choices = tuple(" ".join(test) for test in _tests(rule))
        which = Text("Give fact and comparison: {c}.", c=choices)
        never = Text("This rule admits no derogation.")
        raise Ungrantable(faults | ({"fact": which} if choices else {"rule": never}))
    ((name, comparison),) = tests
    fact = vocabulary.facts(rule.applies_to)[name]
    if not isinstance(request.worst_value, {"number": float, "flag": bool}.get(fact.type, str)):
        faults["worst_value"] = Text(
            "{v} is not a value of: {f}.", v=quoted(request.worst_value), f=fact.text()
        )
    either = vocabulary.kinds[rule.applies_to].divides_whole
    if not either and bool(request.elements) == (rule.applies_to == vocabulary.whole):
        faults["elements"] = (
            Text("This rule bears on the study as a whole.")
            if request.elements
            else Text("Name the elements that are covered.")
        )
    if faults:
        raise Ungrantable(faults)
    settled = {"fact": name, "comparison": comparison, "unit": fact.unit, "first_day": first_day}
    return Derogation.model_validate(dict(request) | settled | {"number": number, "issued_at": now})


def _tests(rule: Rule) -> list[tuple[str, str]]:
    """The facts and comparisons whose breach can be a failure."""
    return list(
        dict.fromkeys(
            (requirement.fact, comparison)
            for requirement in rule.require
            if requirement.otherwise is None
            for comparison in [str(name) for name, _ in requirement.limits()] or ["is"]
        )
    )
