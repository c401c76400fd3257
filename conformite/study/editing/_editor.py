"""The user's own study with some values changed, in the form that it came in."""

import copy
import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError

from conformite._errors import InputError
from conformite.documents import Location, decode, parse, validate
from conformite.study._model import Study


@dataclass(frozen=True)
class Edit:
    """A value of None takes the key or the row out. The rank just past a list's end adds a row."""

    location: Location
    value: Any


def edited(study: Study, edits: Iterable[Edit]) -> Study:
    data = plain(study)
    for edit in edits:
        _apply(data, edit.location, copy.deepcopy(edit.value))
    return Study.model_validate(data)


def plain(study: Study) -> dict[str, Any]:
    return study.model_dump(mode="json", exclude_unset=True, exclude_none=True)


def edited_json(study: Study) -> bytes:
    return (json.dumps(plain(study), ensure_ascii=False, indent=1) + "\n").encode()


def edited_yaml(data: bytes, edits: Sequence[Edit], expected: Study) -> bytes | None:
    """With its comments; None if it would not read back as `expected`, as when an edited row is an alias."""
    yaml, output = YAML(), io.StringIO()
    yaml.preserve_quotes, yaml.width = True, 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    try:
        lines, above = _comments_apart(re.sub("[\u00a0\u202f]", " ", decode(data, "")))
        tree = yaml.load("\n".join(lines) + "\n")
        for edit in edits:
            _apply(tree, edit.location, _inline(edit.value))
        yaml.dump(tree, output)
        written = "".join(
            line + "\n" for line in _with_comments(output.getvalue().splitlines(), lines, above)
        ).encode()
        return written if plain(validate(Study, parse(written, ""))) == plain(expected) else None
    except (YAMLError, InputError, LookupError, TypeError, ValueError, AttributeError):
        return None


def _comments_apart(text: str) -> tuple[list[str], dict[int, list[str]]]:
    """The lines of data, and the comments and blank lines above each.

    ruamel.yaml ties a comment to the value before it, and so would drop or misplace it with that value.
    """
    lines: list[str] = []
    above: dict[int, list[str]] = {}
    for line in text.rstrip("\n").split("\n"):
        if line.lstrip()[:1] in ("", "#"):
            above.setdefault(len(lines), []).append(line)
        else:
            lines.append(line)
    return lines, above


def _with_comments(written: list[str], lines: list[str], above: dict[int, list[str]]) -> Iterator[str]:
    before, after = ([line.strip() for line in side] for side in (lines, written))
    for kind, first, last, start, end in SequenceMatcher(None, before, after).get_opcodes():
        if kind == "equal":
            for rank, line in enumerate(written[start:end], first):
                yield from (*above.get(rank, ()), line)
        else:
            yield from (comment for rank in range(first, last) for comment in above.get(rank, ()))
            yield from written[start:end]
    yield from above.get(len(lines), ())


def _apply(tree: Any, location: Location, value: Any) -> None:
    key, *rest = location
    if rest:
        if isinstance(key, str) and tree.get(key) is None:
            tree[key] = [] if isinstance(rest[0], int) else {}
        _apply(tree[key], tuple(rest), value)
    elif value is None:
        if isinstance(key, int) or key in tree:
            del tree[key]
    elif isinstance(key, int) and key == len(tree):
        tree.append(value)
    else:
        tree[key] = value


def _inline(value: Any) -> Any:
    """A row or a list on one line, and a whole number without its point."""
    if isinstance(value, dict | list):
        styled = (
            CommentedMap((key, _inline(part)) for key, part in value.items())
            if isinstance(value, dict)
            else CommentedSeq(map(_inline, value))
        )
        styled.fa.set_flow_style()
        return styled
    return int(value) if isinstance(value, float) and value.is_integer() else value
