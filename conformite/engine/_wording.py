"""Conditions and requirements as phrases."""

from collections.abc import Mapping

from conformite.engine._expression import calculate, names
from conformite.engine._rule import Bounds, Conditions, Expression, Requirement, Test
from conformite.engine._vocabulary import Fact
from conformite.text import Text, formula, measure

SIGNS = {"at_least": "≥", "at_most": "≤", "above": ">", "below": "<", "is": "="}
_OTHERWISE = {
    "warning": Text("otherwise a warning"),
    "manual": Text("otherwise case by case"),
    "missing_data": Text("otherwise not judged"),
}


def word_conditions(
    conditions: Conditions, facts: Mapping[str, Fact], parameters: Mapping[str, float]
) -> Text:
    return Text.of(tuple(_test(facts[name], test, facts, parameters) for name, test in conditions.items()))


def word_requirement(
    requirement: Requirement, facts: Mapping[str, Fact], parameters: Mapping[str, float]
) -> Text:
    test = requirement if requirement.is_ is None else requirement.is_
    text = _test(facts[requirement.fact], test, facts, parameters)
    if requirement.when:
        when = word_conditions(requirement.when, facts, parameters)
        text = Text("{text}, if {when}", text=text, when=when)
    if requirement.unless:
        unless = facts[requirement.unless].text()
        text = Text("{text}, unless: {unless}", text=text, unless=unless)
    if requirement.otherwise:
        text = formula("{text} ({note})", text=text, note=_OTHERWISE[requirement.otherwise])
    return text


def _test(fact: Fact, test: Test, facts: Mapping[str, Fact], parameters: Mapping[str, float]) -> Text:
    if isinstance(test, Bounds):
        parts = [
            formula("{sign} {limit}", sign=SIGNS[sign], limit=_limit(limit, fact, facts, parameters))
            for sign, limit in test.limits()
        ]
        wanted = parts[0] if len(parts) == 1 else Text("{a} and {b}", a=parts[0], b=tuple(parts[1:]))
    else:
        *others, last = (fact.word(value) for value in (test if isinstance(test, tuple) else (test,)))
        wanted = formula("= {b}", b=last)
        if others:
            wanted = Text("= {a} or {b}", a=tuple(others), b=last)
    return formula("{fact} {wanted}", fact=fact.text(), wanted=wanted)


def _limit(limit: Expression, fact: Fact, facts: Mapping[str, Fact], parameters: Mapping[str, float]) -> Text:
    if all(name in parameters for name in names(limit)):
        return measure(float(calculate(limit, parameters.__getitem__)), fact.unit)
    if isinstance(limit, str) and limit in facts:
        return facts[limit].text()
    return Text.of(limit)
