"""Brings each gettext catalogue up to date with the messages of the source, and compiles it."""

import ast
import copy
import datetime
import io
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
import yaml
from babel.messages import Catalog, Message
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from conformite._resources import LOCALE, TEMPLATES
from conformite.text._languages import catalogue_path

_PACKAGE = LOCALE.parent
_HEADER = "# The messages of conformite. See docs/architecture.md, under Adding a language."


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


def sources() -> dict[str, Path]:
    """The `.po` file of each language that has a folder, whether or not it exists yet."""
    return {
        folder.name: catalogue_path(folder.name).with_suffix(".po") for folder in sorted(LOCALE.glob("??"))
    }


def read(lang: str) -> Catalog:
    path = sources()[lang]
    if path.exists():
        return read_po(io.BytesIO(path.read_bytes()), locale=lang, abort_invalid=True)
    now = datetime.datetime.now(datetime.UTC)
    return Catalog(
        lang,
        header_comment=_HEADER,
        project="conformite",
        version="1",
        msgid_bugs_address="-",
        revision_date=now,
        last_translator="-",
        language_team="-",
        fuzzy=False,
    )


def forms(strings: str | Sequence[str] | None) -> tuple[str, ...]:
    """A message or its translation, as its singular and its plurals."""
    return (strings or "",) if isinstance(strings, str | None) else tuple(strings)


def is_translated(message: Message) -> bool:
    return all(forms(message.string)) and not message.fuzzy


def compiled(catalogue: Catalog) -> bytes:
    """Without what is left to translate, so that the fallback language says it."""
    done, output = copy.deepcopy(catalogue), io.BytesIO()
    for message in catalogue:
        if message.id and not is_translated(message):
            done.delete(message.id, message.context)
    write_mo(output, done)
    return output.getvalue()


def main() -> None:
    messages = template()
    for lang, path in sources().items():
        catalogue, text = read(lang), io.BytesIO()
        catalogue.update(messages, update_creation_date=False)
        write_po(
            text, catalogue, width=110, ignore_obsolete=True, include_previous=True, include_lineno=False
        )
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.getvalue())
        catalogue_path(lang).write_bytes(compiled(catalogue))
        if left := sum(not is_translated(message) for message in catalogue if message.id):
            print(f"{path}: {left} to translate")


if __name__ == "__main__":
    main()
