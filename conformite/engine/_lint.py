"""What a schema cannot see in a rule: unknown facts, wrong types, placeholders that name nothing."""

from collections.abc import Collection, Iterator, Mapping

from conformite._errors import nearest, quoted
from conformite.documents import Location
from conformite.engine._expression import names
from conformite.engine._rule import Bounds, Conditions, Expression, Phrase, Requirement, Rule, is_lower
from conformite.engine._vocabulary import Fact, Vocabulary
from conformite.text import PLACEHOLDER, Text

Faults = Iterator[tuple[Location, Text]]

BREACH_FIGURES = ("value", "limit", "gap")
_NUMBER = Fact(fr="nombre", en="number")


def lint(rule: Rule, rules: Mapping[str, Rule], vocabulary: Vocabulary) -> Faults:
    for rank, scope in enumerate(rule.scope):
        yield from _known(("scope", rank), scope, vocabulary.scopes)
    if rule.applies_to not in vocabulary.kinds:
        yield from _known(("applies_to",), rule.applies_to, vocabulary.kinds)
        return
    facts = vocabulary.facts(rule.applies_to)
    for name, owner in rule.uses.items():
        yield from _known(("uses", name), owner, rules)
        if owner in rules:
            yield from _known(("uses", name), name, rules[owner].parameters)
    parameters = [*rule.parameters, *rule.uses]
    for name in parameters:
        if name in facts or name in BREACH_FIGURES:
            yield (("parameters", name), Text("A fact already has this name."))
    for rank, name in enumerate(rule.needs):
        yield from _known(("needs", rank), name, vocabulary.facts(vocabulary.whole))
    yield from _levels(rule)
    whole = vocabulary.facts(vocabulary.whole)
    yield from _conditions(("recommended_when",), rule.recommended_when, whole, parameters)
    yield from _conditions(("when",), rule.when, facts, parameters)
    for rank, requirement in enumerate(rule.require):
        yield from _requirement(("require", rank), requirement, facts, parameters)
    for key in ("title", "requirement", "reading", "remedy"):
        yield from _placeholders((key,), getattr(rule, key), parameters)
    for status, rank, case in rule.examples.cases():
        for name, value in case.items():
            yield from _test(("examples", status, rank, name), name, value, facts, parameters)


def _levels(rule: Rule) -> Faults:
    if rule.recommended_when and rule.level != "mandatory":
        message = Text("This key is for mandatory rules.")
        yield ("recommended_when",), message
    if rule.former_level and not is_lower(rule.former_level, rule.level):
        message = Text('The former level must be below "level".')
        yield ("former_level",), message
    for rank, requirement in enumerate(rule.require):
        if requirement.raisable and requirement.otherwise != "warning":
            message = Text('This key needs "otherwise: warning".')
            yield ("require", rank, "raisable"), message


def _requirement(
    at: Location, requirement: Requirement, facts: dict[str, Fact], parameters: list[str]
) -> Faults:
    test = requirement if requirement.is_ is None else requirement.is_
    yield from _test((*at, "fact"), requirement.fact, test, facts, parameters)
    yield from _conditions((*at, "when"), requirement.when, facts, parameters)
    if requirement.unless:
        yield from _test((*at, "unless"), requirement.unless, True, facts, parameters)
    if requirement.is_ is None:
        facts = facts | dict.fromkeys(BREACH_FIGURES, _NUMBER)
    for name, expression in requirement.figures.items():
        yield from _expression((*at, "figures", name), expression, facts, parameters)
    facts = facts | dict.fromkeys(requirement.figures, _NUMBER)
    for rank, advice in enumerate(requirement.advice):
        yield from _conditions((*at, "advice", rank, "when"), advice.when, facts, parameters)
        yield from _placeholders((*at, "advice", rank), advice, [*facts, *parameters])


def _conditions(
    at: Location, conditions: Conditions, facts: dict[str, Fact], parameters: list[str]
) -> Faults:
    for name, test in conditions.items():
        yield from _test((*at, name), name, test, facts, parameters)


def _test(at: Location, name: str, test: object, facts: dict[str, Fact], parameters: list[str]) -> Faults:
    """Check that a fact exists, and that `test` (limits, or a value) suits its type."""
    if name not in facts or test is None:
        yield from _known(at, name, facts)
        return
    fact = facts[name]
    suits = {
        "flag": isinstance(test, bool),
        "number": isinstance(test, float) or (isinstance(test, Bounds) and bool(test.limits())),
        "choice": isinstance(test, str | tuple),
        "text": isinstance(test, str),
    }
    if not suits[fact.type]:
        yield (at, Text("The fact {n} is of type {t}.", n=quoted(name), t=fact.type))
    elif isinstance(test, Bounds):
        for _, limit in test.limits():
            yield from _expression(at, limit, facts, parameters)
    elif fact.type == "choice":
        for choice in test if isinstance(test, tuple) else [test]:
            yield from _known(at, str(choice), fact.choices)


def _expression(
    at: Location, expression: Expression, facts: dict[str, Fact], parameters: list[str]
) -> Faults:
    try:
        used = names(expression)
    except ValueError:
        message = Text(
            "{e} is not allowed arithmetic: numbers, names, + - * /, sqrt, ceil, floor, min, max.",
            e=quoted(expression),
        )
        yield at, message
        return
    numbers = [*parameters, *(name for name, fact in facts.items() if fact.type == "number")]
    for name in used:
        yield from _known(at, name, numbers)


def _placeholders(at: Location, phrase: Phrase | None, known: Collection[str]) -> Faults:
    if phrase is not None:
        for name in dict.fromkeys(match[1] for match in PLACEHOLDER.finditer(phrase.fr + phrase.en)):
            yield from _known(at, name, known)


def _known(at: Location, name: str, known: Collection[str]) -> Faults:
    if name not in known:
        hint = nearest(name, known)
        yield at, Text("Unknown name: {n}.{hint}", n=quoted(name), hint=hint)
