"""A study as YAML in which every field stands with its label; those with no value are comments."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import BaseModel

from conformite.study._guide import Entry, entries
from conformite.study._model import Study
from conformite.text import Lang, Text

_PLAIN = re.compile(r"[^\W\d][\w.-]*")
_YAML_WORDS = ("null", "true", "false", "yes", "no", "on", "off", "y", "n")
_HEADER = Text(
    "A study for conformite. Take the # off the lines that you fill in. A field left blank is reported as "
    "missing; an empty list, [], says that there are none."
)


def commented_yaml(data: Mapping[str, Any], lang: Lang) -> str:
    """`data` is a study as plain values, complete or not."""
    lines = _comment(_HEADER.render(lang), "")
    for entry in entries(Study):
        lines += ["", *_field(entry, {"format": 1, "project": {}, **data}, "", lang, active=True)]
    return "\n".join(lines) + "\n"


def _comment(text: str, indent: str) -> list[str]:
    return textwrap.wrap(text, 110, initial_indent=f"{indent}## ", subsequent_indent=f"{indent}## ")


def _block(
    model: type[BaseModel], data: Mapping[str, Any], indent: str, lang: Lang, *, active: bool
) -> Iterator[str]:
    for entry in entries(model):
        yield from _field(entry, data, indent, lang, active=active)


def _field(entry: Entry, data: Mapping[str, Any], indent: str, lang: Lang, *, active: bool) -> Iterator[str]:
    value = data.get(entry.key)
    active = active and (value is not None or entry.required)
    start, note = f"{indent}{'' if active else '# '}{entry.key}:", _note(entry, lang)
    if entry.advice:
        yield from _comment(entry.advice.render(lang), indent)
    if entry.shape == "section" and entry.inner:
        yield f"{start}  # {note}"
        yield from _block(entry.inner, value or {}, indent + "  ", lang, active=active)
    elif entry.shape == "table" and entry.inner and value != []:
        yield f"{start}  # {note}"
        # The first row shows every field; the others stay short.
        yield f"{indent}  {'' if active else '# '}-"
        yield from _block(entry.inner, value[0] if value else {}, indent + "    ", lang, active=active)
        yield from (f"{indent}  - {_inline(row)}" for row in (value or ())[1:])
    else:
        blank = {"declaration": "{met: , evidence: }", "list": "[]"}.get(entry.shape, "")
        yield f"{start} {blank if value is None else _inline(value)}".rstrip() + f"  # {note}"


def _note(entry: Entry, lang: Lang) -> str:
    note = entry.label.render(lang) + (f" ({entry.unit.render(lang)})" if entry.unit else "")
    options = (
        list(entry.choices.labels) if entry.choices else ["true", "false"] if entry.shape == "flag" else []
    )
    return f"{note} [{' | '.join(options)}]" if options else note


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_inline(part)}" for key, part in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, str) and _PLAIN.fullmatch(value) and value.lower() not in _YAML_WORDS:
        return value
    return json.dumps(
        int(value) if isinstance(value, float) and value.is_integer() else value, ensure_ascii=False
    )
