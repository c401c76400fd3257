"""The list of rules, and one rule in full."""

from conformite.engine import Pack
from conformite.report._rules import explain_rule, level, tests
from conformite.report._wording import LEVELS, STATUSES
from conformite.report.terminal._screen import Screen
from conformite.text import Text, formula, measure

_TIGHTEN = {"up": Text("may be raised"), "down": Text("may be lowered"), None: ""}
_STATEMENTS = {
    "mandatory": Text("Requirement"),
    "recommended": Text("Recommendation"),
    "informative": Text("Guidance"),
}


def show_rules(screen: Screen, packs: list[Pack]) -> None:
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
    title = explain_rule(pack, rule_id)["title"]
    if pack.rules[rule_id].recommended_when:
        return formula("{t} ({level})", t=title, level=level(pack, rule_id))
    return title


def show_one_rule(screen: Screen, pack: Pack, rule_id: str) -> None:
    rule, parts = pack.rules[rule_id], explain_rule(pack, rule_id)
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
