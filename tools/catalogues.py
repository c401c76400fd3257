"""Brings each gettext catalogue up to date with the messages of the source, and compiles it."""

import datetime
import gettext
import io
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from babel import UnknownLocaleError
from babel.dates import format_date
from babel.messages import Catalog, Message
from babel.messages.mofile import write_mo
from babel.messages.pofile import PoFileError, read_po, write_po

from conformite._resources import LOCALE
from conformite.text import SOURCE_LANG
from conformite.text._languages import catalogue_path
from tools.messages import template

_HEADER = "# The messages of conformite. See docs/architecture.md, under Translating."


_LINE = re.compile(r'(#.*|((msgctxt|msgid|msgid_plural|msgstr|msgstr\[\d\])\s+)?"([^"\\]|\\.)*")?')
_DATE_LOCALE = "en_GB"
_MOST_NAMED = 10


class CatalogueError(Exception):
    """A catalogue that must be mended by hand. Nothing is written."""


def sources() -> dict[str, Path]:
    """The `.po` file of each language that has a folder, whether or not it exists yet."""
    folders = sorted(path for path in LOCALE.iterdir() if path.is_dir())
    for folder in folders:
        if not re.fullmatch("[a-z]{2}", folder.name) or folder.name == SOURCE_LANG:
            raise CatalogueError(f"{folder}: name it by a code of two letters, other than en")
    return {folder.name: catalogue_path(folder.name).with_suffix(".po") for folder in folders}


def read(path: Path, lang: str) -> Catalog:
    """Babel takes the first and last characters of a string for its quotes, so we check the lines first."""
    if not path.exists():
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
    try:
        text = path.read_text(encoding="utf-8-sig")
        for number, line in enumerate(text.split("\n"), 1):
            if not _LINE.fullmatch(line.strip()):
                raise CatalogueError(
                    f'{path}:{number}: write the text between two ", and \\" for one inside it'
                )
        return read_po(io.StringIO(text), locale=lang, abort_invalid=True)
    except (PoFileError, ValueError) as error:
        raise CatalogueError(f"{path}: {error}") from None


def forms(strings: str | Sequence[str] | None) -> tuple[str, ...]:
    """A message or its translation, as its singular and its plurals."""
    return (strings or "",) if isinstance(strings, str | None) else tuple(strings)


def is_translated(message: Message) -> bool:
    return all(forms(message.string)) and not message.fuzzy


def faults(catalogue: Catalog) -> Iterator[str]:
    """What would stop the product, or garble what it prints."""
    if not _picks_a_form(catalogue):
        yield f"Plural-Forms in the header must give a form from 0 to {catalogue.num_plurals - 1} for every n"
    for message in catalogue:
        if not message.id or not is_translated(message):
            continue
        place, wanted = f"line {message.lineno}", _placeholders(forms(message.id)[-1])
        # A singular may say "one" in words.
        optional = {"{n}"} if message.pluralizable else set()
        for form in forms(message.string):
            if not wanted - optional <= _placeholders(form) <= wanted:
                yield f"{place}: {form!r} must hold just these: {' '.join(sorted(wanted)) or 'no braces'}"
        if message.id == _DATE_LOCALE and not _names_months(str(message.string)):
            yield f"{place}: Babel has no names of months for {message.string!r}; take fr, or a near one"


def _placeholders(sentence: str) -> set[str]:
    """Whatever stands tight between braces, so that a misspelt one counts too."""
    return set(re.findall(r"\{\S[^{}]*\}", sentence))


def _picks_a_form(catalogue: Catalog) -> bool:
    try:
        pick = gettext.c2py(catalogue.plural_expr)
        return all(0 <= pick(n) < catalogue.num_plurals for n in range(200))
    except (ValueError, ArithmeticError):
        return False


def _names_months(locale: str) -> bool:
    """For a locale that it knows only by name, Babel writes M12 for December."""
    try:
        return "M12" not in format_date(datetime.date(2000, 12, 1), "long", locale)
    except (UnknownLocaleError, ValueError):
        return False


def compiled(catalogue: Catalog) -> bytes:
    """Without what is left to translate, so that the fallback language says it."""
    done, output = Catalog(), io.BytesIO()
    done.mime_headers = catalogue.mime_headers
    for message in catalogue:
        if message.id and is_translated(message):
            done[message.id] = message
    write_mo(output, done)
    return output.getvalue()


def update(path: Path, lang: str, messages: Catalog) -> list[Message]:
    """The entries left to translate. While there are any, those of old messages stay, as comments."""
    catalogue, text = read(path, lang), io.BytesIO()
    if found := list(faults(catalogue)):
        raise CatalogueError("\n".join(f"{path}: {fault}" for fault in found))
    catalogue.update(messages, update_creation_date=False)
    left = [message for message in catalogue if message.id and not is_translated(message)]
    write_po(text, catalogue, width=110, ignore_obsolete=not left, include_lineno=False)
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(text.getvalue())
    path.with_suffix(".mo").write_bytes(compiled(catalogue))
    return left


def main() -> None:
    messages = template()
    for lang, path in sources().items():
        if left := update(path, lang, messages):
            print(f"{path}: {len(left)} to translate")
        for message in left[:_MOST_NAMED]:
            guessed = " (a guess: correct it, and take out its flag fuzzy)" if message.fuzzy else ""
            print(f"  {forms(message.id)[0]!r}{guessed}")


if __name__ == "__main__":
    try:
        main()
    except CatalogueError as error:
        sys.exit(str(error))
