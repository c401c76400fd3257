"""The languages: English in the source, and a gettext catalogue for each of the others."""

import gettext
from collections.abc import Callable
from functools import cache
from pathlib import Path

from conformite._resources import LOCALE

Lang = str  # a code of two letters

DEFAULT_LANG = "fr"
SOURCE_LANG = "en"


def catalogue_path(lang: Lang) -> Path:
    """The compiled catalogue. Its source stands beside it, as a `.po` file."""
    return LOCALE / lang / "LC_MESSAGES" / "conformite.mo"


@cache
def languages() -> tuple[Lang, ...]:
    """The default one first."""
    found = sorted(folder.name for folder in LOCALE.glob("??") if catalogue_path(folder.name).is_file())
    return tuple(dict.fromkeys((DEFAULT_LANG, SOURCE_LANG, *found)))


def in_each_language(render: Callable[[Lang], str]) -> dict[Lang, str]:
    """What `Text.worded` takes, for a sentence that must be stored."""
    return {lang: render(lang) for lang in languages()}


def known_lang(asked: str | None) -> Lang:
    """The language asked for if there is such a one, and else the default."""
    return asked if asked in languages() else DEFAULT_LANG


@cache
def translations(lang: Lang) -> gettext.NullTranslations:
    """What a third language lacks is said in French, which its readers know better than English."""
    if lang == SOURCE_LANG or lang not in languages():
        return gettext.NullTranslations()
    with catalogue_path(lang).open("rb") as file:
        found = gettext.GNUTranslations(file)
    if lang != DEFAULT_LANG:
        found.add_fallback(translations(DEFAULT_LANG))
    return found
