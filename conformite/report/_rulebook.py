"""Rules, explained to their readers."""

from typing import Any

from conformite.engine._pack import Pack
from conformite.engine._wording import word_conditions, word_requirement
from conformite.report._screen import Screen
from conformite.report._wording import LEVELS, STATUSES
from conformite.rulebook._vocabulary import vocabulary
from conformite.text import Lang, Text, formula, measure

_TIGHTEN = {"up": Text("may be raised"), "down": Text("may be lowered"), None: ""}
_STATEMENTS = {
    "mandatory": Text("Requirement"),
    "recommended": Text("Recommendation"),
    "informative": Text("Guidance"),
}


def explain(pack: Pack, rule_id: str) -> dict[str, Text]:
    """A rule in sentences, by heading."""
    rule, parameters = pack.rules[rule_id], pack.parameters(rule_id)
    facts = vocabulary().facts(rule.applies_to)
    applies = vocabulary().kinds[rule.applies_to].text()
    if rule.when:
        applies = Text("{a}, if {w}", a=applies, w=word_conditions(rule.when, facts, parameters))
    phrases = {
        "title": rule.title,
        "requirement": rule.requirement,
        "reading": rule.reading,
        "remedy": rule.remedy,
    }
    return {name: phrase.text(parameters) for name, phrase in phrases.items() if phrase} | {
        "applies_to": applies
    }


def level(pack: Pack, rule_id: str) -> Text:
    """The rule's level, with the case in which it is only recommended."""
    rule = pack.rules[rule_id]
    if not rule.recommended_when:
        return LEVELS[rule.level]
    facts = vocabulary().facts(vocabulary().whole)
    return Text(
        "mandatory, but recommended if {w}",
        w=word_conditions(rule.recommended_when, facts, pack.parameters(rule_id)),
    )


def tests(pack: Pack, rule_id: str) -> list[Text]:
    """What the rule checks, worded from its data."""
    rule = pack.rules[rule_id]
    facts = vocabulary().facts(rule.applies_to)
    return [word_requirement(requirement, facts, pack.parameters(rule_id)) for requirement in rule.require]


def describe(pack: Pack, rule_id: str, lang: Lang) -> dict[str, Any]:
    rule = pack.rules[rule_id]
    return {
        "id": rule.id,
        "pack": pack.manifest.name,
        "level": rule.level,
        "recommended_when": rule.model_dump(mode="json", exclude_none=True)["recommended_when"],
        "sections": rule.sections,
        "scope": rule.scope,
        "reading": None,
        **{name: text.render(lang) for name, text in explain(pack, rule_id).items()},
        "tests": [text.render(lang) for text in tests(pack, rule_id)],
        "parameters": pack.parameters(rule_id),
    }


def draw_list(screen: Screen, packs: list[Pack]) -> None:
    for pack in packs:
        screen.line(pack.manifest.name, "·", pack.manifest.title.text(), style="bold")
        for topic, title in pack.manifest.topics.items():
            screen.heading(title.text())
            screen.table(
                (
                    screen.styled(f"{rule.id:32}", "cyan"),
                    f"§{rule.sections[0]:8}",
                    LEVELS[rule.level],
                    _listed_title(pack, rule.id),
                )
                for rule in pack.rules.values()
                if pack.topics[rule.id] == topic
            )


def _listed_title(pack: Pack, rule_id: str) -> Text:
    title = explain(pack, rule_id)["title"]
    if pack.rules[rule_id].recommended_when:
        return formula("{t} ({level})", t=title, level=level(pack, rule_id))
    return title


def draw_rule(screen: Screen, pack: Pack, rule_id: str) -> None:
    rule, parts = pack.rules[rule_id], explain(pack, rule_id)
    screen.line(screen.styled(parts["title"], "bold"), f"[{rule.id}]")
    screen.line(
        ", ".join(f"§{section}" for section in rule.sections),
        "·",
        level(pack, rule_id),
        "·",
        pack.manifest.citation.text(),
        style="dim",
    )
    for heading, lines in (
        (_STATEMENTS[rule.level], [parts["requirement"]]),
        (Text("Applies to"), [parts["applies_to"]]),
        (Text("Tests"), tests(pack, rule_id)),
        (Text("Our reading"), [parts["reading"]] if rule.reading else []),
        (Text("Remedy"), [parts["remedy"]]),
    ):
        if lines:
            screen.heading(heading)
        for line in lines:
            screen.line(line, indent=2)
    if rule.parameters:
        screen.heading(Text("Parameters"))
        screen.table(
            (name, measure(p.value, p.unit), _TIGHTEN[p.tighten]) for name, p in rule.parameters.items()
        )
    screen.heading(Text("Examples"))
    screen.table(
        (
            STATUSES[status],
            tuple(formula("{n} = {v}", n=name, v=value) for name, value in case.items()) or "–",
        )
        for status, _, case in rule.examples.cases()
    )
