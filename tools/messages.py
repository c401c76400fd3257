"""The messages that the source, the templates and the help of fields hold."""

import ast
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
import yaml
from babel.messages import Catalog

from conformite._resources import LOCALE, TEMPLATES

_PACKAGE = LOCALE.parent


class Use(NamedTuple):
    """One message, where it is written. `values` are the names that it is given there."""

    path: Path
    line: int
    english: str
    plural: str | None = None
    context: str | None = None
    values: frozenset[str | None] = frozenset()


def uses() -> Iterator[Use]:
    """Babel's own extractors lose a message that stands among the values of another."""
    for path in sorted(_PACKAGE.rglob("*.py")):
        yield from _in_python(path)
    for path in sorted([*TEMPLATES.rglob("*.html"), *TEMPLATES.glob("report/*.css")]):
        yield from _in_template(path)
    path = _PACKAGE / "study" / "help.yaml"
    yield from (Use(path, 0, text) for text in yaml.safe_load(path.read_bytes()).values())


def _in_python(path: Path) -> Iterator[Use]:
    calls = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id == "Text":
            named = {keyword.arg: keyword.value for keyword in call.keywords}
            yield _use(path, call.lineno, call.args[0], named)


def _in_template(path: Path) -> Iterator[Use]:
    for call in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(jinja2.nodes.Call):
        if isinstance(call.node, jinja2.nodes.Name) and call.node.name == "t":
            yield _use(
                path, call.lineno, call.args[0], {keyword.key: keyword.value for keyword in call.kwargs}
            )


def _use(path: Path, line: int, message: object, named: Mapping[Any, object]) -> Use:
    def written(node: object) -> str:
        if isinstance(node, ast.Constant | jinja2.nodes.Const) and isinstance(node.value, str) and node.value:
            return node.value
        raise ValueError(f"{path}:{line}: a message must be written out, and its values given apart")

    plural, context = (written(named[key]) if key in named else None for key in ("plural", "context"))
    if plural and context:
        raise ValueError(f"{path}:{line}: a message takes a plural or a context, not both")
    return Use(path, line, written(message), plural, context, frozenset(named) - {"plural", "context"})


def template() -> Catalog:
    """Every message, untranslated. Its places have no line, which would change with each edit."""
    found = Catalog()
    for use in uses():
        place = use.path.relative_to(_PACKAGE.parent).as_posix()
        key = (use.english, use.plural) if use.plural else use.english
        found.add(key, context=use.context, locations=[(place, 0)])
    return found
