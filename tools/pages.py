"""The pages of `docs/` that are written from the rules and the vocabulary. `make generate` runs this."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from conformite.engine import Pack
from conformite.report import explain_rule
from conformite.report._rules import level, tests
from conformite.rulebook import DINEPA, declarable, find_pack, shipped_packs
from conformite.study import SUBJECTS
from conformite.text import measure, unit_name

_GENERATED = "<!-- Generated from rules/ by `make generate`. Edit the rules, not this page. -->\n"


def pages() -> dict[str, str]:
    """Each page's text, by its name in `docs/`."""
    lines = {
        "rules.md": _catalogue(find_pack(DINEPA)),
        "fascicule.md": _coverage(find_pack(DINEPA)),
        "packs.md": _opt_in([find_pack(name) for name in shipped_packs() if name != DINEPA]),
        "figures.md": _figures(),
    }
    return {name: "\n".join(text) for name, text in lines.items()}


def _anchor(rule_id: str) -> str:
    return rule_id.replace(".", "")


def _catalogue(source: Pack) -> Iterator[str]:
    manifest = source.manifest
    yield f"{_GENERATED}\n# Rule catalogue\n"
    yield f"The {len(source.rules)} rules of `{manifest.name}` ({manifest.edition})."
    yield f"Source: {manifest.citation.en}.\n"
    yield "The readings are ours, not DINEPA's."
    yield "`conformite rules ID` gives the same in French, with examples.\n"
    for topic, title in manifest.topics.items():
        yield f"## {title.en}\n"
        for rule_id in (rule_id for rule_id in source.rules if source.topics[rule_id] == topic):
            yield from _entry(source, rule_id)


def _opt_in(packs: list[Pack]) -> Iterator[str]:
    yield f"{_GENERATED}\n# Opt-in packs\n"
    yield "Their sections are those of their own sources. None of their rules changes the verdict.\n"
    for source in packs:
        yield f"## {source.manifest.name}\n"
        yield f"{source.manifest.title.en}. Source: {source.manifest.citation.en}.\n"
        for rule_id in source.rules:
            yield from _entry(source, rule_id)


def _figures() -> Iterator[str]:
    yield f"{_GENERATED}\n# Figures that a study may declare\n"
    yield "The keys for [`declared.figures`](study.md#declared-figures), under what they are `of`."
    for kind in SUBJECTS.labels:
        yield f"\n## {kind}\n\n| key | meaning | unit |\n|---|---|---|"
        for name, fact in declarable(kind).items():
            yield f"| `{name}` | {fact.en} | {unit_name(fact.unit or '').render('en')} |"
    yield ""


def _entry(source: Pack, rule_id: str) -> Iterator[str]:
    rule = source.rules[rule_id]
    parts = {name: text.render("en") for name, text in explain_rule(source, rule_id).items()}
    yield f"### {rule_id}\n"
    sections = ", ".join(f"§{section}" for section in rule.sections)
    standing = level(source, rule_id).render("en")
    yield f"**{parts['title']}** ({standing}, {sections}). {parts['requirement']}\n"
    yield f"- Applies to: {parts['applies_to']}."
    yield f"- Tests: {'; '.join(text.render('en') for text in tests(source, rule_id))}.".replace("*", "×")
    if rule.parameters:
        values = (f"`{name}` {measure(p.value, p.unit).render('en')}" for name, p in rule.parameters.items())
        yield f"- Parameters: {', '.join(values)}."
    if rule.reading:
        yield f"- Reading: {parts['reading']}"
    yield f"- Remedy: {parts['remedy']}\n"
    if rule.tables:
        tables: Any = rule.tables
        yield f"```yaml\n{yaml.safe_dump(tables, sort_keys=False, default_flow_style=None, width=110)}```\n"


def _coverage(source: Pack) -> Iterator[str]:
    yield f"{_GENERATED}\n# The fascicule, section by section\n"
    yield "Each section with its [rules](rules.md), or why it has none.\n"
    yield "| § | subject | rules | note |\n|---|---|---|---|"
    for heading in source.manifest.outline:
        rules = (
            f"[{r.id}](rules.md#{_anchor(r.id)})"
            for r in source.rules.values()
            if heading.section in r.sections
        )
        yield f"| {heading.section} | {heading.about} | {', '.join(rules)} | {heading.note or ''} |"
    yield ""


if __name__ == "__main__":
    for name, text in pages().items():
        Path("docs", name).write_text(text, encoding="utf-8", newline="\n")
