"""One rule over the tables of facts."""

from collections.abc import Mapping, Sequence

import numpy as np

from conformite.engine._findings import Trial, trials
from conformite.engine._logic import Context, Truth
from conformite.engine._outcome import GRAVITY, Finding, RuleResult, rule_status
from conformite.engine._pack import Pack
from conformite.engine._rule import Level, Rule, Status
from conformite.engine._table import Table
from conformite.engine._vocabulary import Vocabulary
from conformite.engine._wording import word_conditions
from conformite.text import Text
from conformite.worksheet import Need

MOST_LISTED_GAPS = 100
BREACH: dict[Level, Status] = {"mandatory": "fail", "recommended": "warning", "informative": "info"}


def evaluate(
    rule: Rule, pack: Pack, tables: Mapping[str, Table], vocabulary: Vocabulary, scope: Sequence[str]
) -> tuple[RuleResult, list[Need]]:
    """The rule's result, and the inputs that it lacked."""
    parameters, facts = pack.parameters(rule.id), vocabulary.facts(rule.applies_to)
    tried: list[Trial] = []
    gaps: dict[str | None, dict[str, Need]] = {}
    whole = Context(tables[vocabulary.whole], parameters)
    level = _level(rule, whole)
    if set(rule.scope) & set(scope):
        context = Context(tables[rule.applies_to].within(whole.table), parameters)
        applies = context.holds(rule.when)
        tried = [
            trial for requirement in rule.require for trial in trials(requirement, applies, context, facts)
        ]
        gaps = _gaps(rule, tried, applies, whole)
        reason = _reason(rule, context, vocabulary)
    else:
        reason = Text("Outside the study’s scope ({s}).", s=vocabulary.scope_label(rule.scope))
    findings = _breaches(tried, level) + [
        Finding(element=element, status="missing_data", missing=tuple(needs))
        for element, needs in gaps.items()
    ]
    checked = int(np.logical_or.reduce([trial.passed | trial.breached for trial in tried]).sum())
    status = rule_status(findings, checked, level)
    needs = {field: need for lacking in gaps.values() for field, need in lacking.items()}
    methods = (facts[name].method for trial in tried for name in trial.read)
    words = dict.fromkeys(word for trial in tried for word in trial.words_taken())
    result = RuleResult(
        id=rule.id,
        level=level,
        status=status,
        checked=checked,
        findings=tuple(findings),
        closest=_closest(tried),
        declared=bool(words),
        declared_only=bool(words) and all(trial.declared_only() for trial in tried),
        declarations=tuple(filter(None, words)),
        declared_figures=None in words,
        reason=reason if status == "not_applicable" else None,
        missing=tuple(needs),
        pack=pack.manifest.name,
        sections=rule.sections,
        title=rule.title.text(parameters),
        requirement=rule.requirement.text(parameters),
        methods=tuple(dict.fromkeys(method.text() for method in methods if method)),
        reading=rule.reading.text(parameters) if rule.reading else None,
        remedy=rule.remedy.text(parameters),
        restates=rule.restates,
    )
    return result, list(needs.values())


def _level(rule: Rule, whole: Context) -> Level:
    """A doubt leaves the rule at its own level."""
    if rule.recommended_when and whole.holds(rule.recommended_when).yes[0]:
        return "recommended"
    return rule.level


def _breaches(tried: list[Trial], level: Level) -> list[Finding]:
    ranked: list[tuple[int, float, int, Finding]] = []
    for trial in tried:
        if rows := np.flatnonzero(trial.breached).tolist():
            status = trial.requirement.otherwise or BREACH[level]
            distances = trial.distances()
            for row, finding in zip(rows, trial.findings(rows, status), strict=True):
                ranked.append((GRAVITY.index(status), -distances[row], row, finding))
    return [entry[-1] for entry in sorted(ranked, key=lambda entry: entry[:-1])]


def _gaps(
    rule: Rule, tried: list[Trial], applies: Truth, whole: Context
) -> dict[str | None, dict[str, Need]]:
    """What each element that could not be judged lacks."""
    gaps: dict[str | None, dict[str, Need]] = {}
    for trial in tried:
        for row in np.flatnonzero(trial.undecided).tolist():
            gaps.setdefault(trial.context.table.ids[row], {}).update(trial.lacks(row))
    # When a great many elements, and all of them, lack the same thing, it is the study that lacks it.
    if (
        MOST_LISTED_GAPS < len(gaps) == int((~applies.no).sum())
        and len({tuple(lacking) for lacking in gaps.values()}) == 1
    ):
        gaps = {None: next(iter(gaps.values()))}
    for column in map(whole.table.column, rule.needs):
        if not column.firm[0]:
            gaps.setdefault(None, {}).update((need.field, need) for need in column.needs(0))
    return gaps


def _closest(tried: list[Trial]) -> Finding | None:
    nearest: list[tuple[float, int, Trial]] = []
    for trial in tried:
        rows = np.flatnonzero(trial.passed)
        if trial.comparison and len(rows):
            distances = trial.distances()[rows]
            nearest.append((distances.min(), int(rows[distances.argmin()]), trial))
    if not nearest:
        return None
    _, row, trial = min(nearest, key=lambda entry: entry[0])
    return trial.findings([row], "pass")[0]


def _reason(rule: Rule, context: Context, vocabulary: Vocabulary) -> Text:
    """Why the rule would apply to nothing."""
    facts, kind = vocabulary.facts(rule.applies_to), vocabulary.kinds[rule.applies_to].text()
    if not context.table.ids:
        return Text("No element of this kind: {kind}.", kind=kind)
    if not context.holds(rule.when).no.all():
        return Text("The source sets no requirement for this case.")
    decisive = {fact: test for fact, test in rule.when.items() if context.holds({fact: test}).no.all()}
    return Text(
        "Only if {conditions}.", conditions=word_conditions(decisive or rule.when, facts, context.parameters)
    )
