"""Rules, explained to their readers."""

from typing import Any

from conformite.engine import Pack, word_conditions, word_requirement
from conformite.report._wording import LEVELS
from conformite.rulebook import load_vocabulary
from conformite.text import Lang, Text


def explain_rule(pack: Pack, rule_id: str) -> dict[str, Text]:
    """A rule in sentences, by heading."""
    rule, parameters = pack.rules[rule_id], pack.parameters(rule_id)
    facts = load_vocabulary().facts(rule.applies_to)
    applies = load_vocabulary().kinds[rule.applies_to].text()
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
    facts = load_vocabulary().facts(load_vocabulary().whole)
    return Text(
        "mandatory, but recommended if {w}",
        w=word_conditions(rule.recommended_when, facts, pack.parameters(rule_id)),
    )


def tests(pack: Pack, rule_id: str) -> list[Text]:
    """What the rule checks, worded from its data."""
    rule = pack.rules[rule_id]
    facts = load_vocabulary().facts(rule.applies_to)
    return [word_requirement(requirement, facts, pack.parameters(rule_id)) for requirement in rule.require]


def describe_rule(pack: Pack, rule_id: str, lang: Lang) -> dict[str, Any]:
    rule = pack.rules[rule_id]
    return {
        "id": rule.id,
        "pack": pack.manifest.name,
        "level": rule.level,
        "recommended_when": rule.model_dump(mode="json", exclude_none=True)["recommended_when"],
        "sections": rule.sections,
        "scope": rule.scope,
        "reading": None,
        **{name: text.render(lang) for name, text in explain_rule(pack, rule_id).items()},
        "tests": [text.render(lang) for text in tests(pack, rule_id)],
        "parameters": pack.parameters(rule_id),
    }
