"""Sentences in French and English, worded only when somebody reads them."""

import math
import re
from typing import Any, Literal

from pydantic_core import core_schema

Lang = Literal["fr", "en"]

PLACEHOLDER = re.compile(r"\{([a-z_][a-z0-9_]*)(?::(\d))?\}")
_PLURAL = re.compile(r"\{([a-z_]+)\?([^|{}]*)\|([^|{}]*)\}")
_FRENCH_MARKS = str.maketrans({",": "\u00a0", ".": ","})


class Text:
    """One sentence in both languages, with `{name}` or `{name:decimals}` placeholders.

    `{count?one|many}` picks its words by a count.
    Users' text goes in as a value, never as the sentence, so it cannot be read as a placeholder.
    """

    __slots__ = ("_en", "_fr", "_values")

    def __init__(self, fr: str, en: str, /, **values: object) -> None:
        self._fr, self._en, self._values = fr, en, values

    @classmethod
    def of(cls, value: object) -> "Text":
        """A value, or a tuple of values, with no sentence around it."""
        return cls("{value}", "{value}", value=value)

    @classmethod
    def worded(cls, fr: str, en: str) -> "Text":
        """A sentence that is already complete in each language, and may hold users' text."""
        return cls("{fr}", "{en}", fr=fr, en=en)

    def fill(self, /, **values: object) -> "Text":
        """The same sentence, with these values."""
        return Text(self._fr, self._en, **self._values | values)

    def render(self, lang: Lang) -> str:
        def fill(match: re.Match[str]) -> str:
            return word(self._values[match[1]], lang, int(match[2]) if match[2] else None)

        def agree(match: re.Match[str]) -> str:
            return match[2] if self._values.get(match[1]) in ((0, 1) if lang == "fr" else (1,)) else match[3]

        template = self._fr if lang == "fr" else self._en
        return PLACEHOLDER.sub(fill, _PLURAL.sub(agree, template) if "?" in template else template)

    def __str__(self) -> str:
        return self.render("fr")

    def __repr__(self) -> str:
        return f"Text({self.render('en')!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and self._both() == other._both()

    def __hash__(self) -> int:
        return hash(self._both())

    def _both(self) -> tuple[str, str]:
        return self.render("fr"), self.render("en")

    @classmethod
    def __get_pydantic_core_schema__(cls, _source: Any, _handler: Any) -> core_schema.CoreSchema:
        """In JSON a text is a plain string, in the language that the serialisation context names."""
        from_string = core_schema.no_info_after_validator_function(cls.of, core_schema.str_schema())
        return core_schema.json_or_python_schema(
            json_schema=from_string,
            python_schema=core_schema.is_instance_schema(cls),
            serialization=core_schema.plain_serializer_function_ser_schema(
                lambda text, info: text.render((info.context or {}).get("lang", "fr")),
                info_arg=True,
                return_schema=core_schema.str_schema(),
            ),
        )


def word(value: object, lang: Lang, decimals: int | None = None) -> str:
    """Any value as a reader of `lang` expects it."""
    if isinstance(value, Text):
        return value.render(lang)
    if isinstance(value, bool):
        return (YES if value else NO).render(lang)
    if isinstance(value, int | float):
        return _number(value, lang, decimals)
    if isinstance(value, tuple):
        return ", ".join(word(item, lang, decimals) for item in value)
    return "–" if value is None else str(value)


def _number(value: float, lang: Lang, decimals: int | None) -> str:
    """Without `decimals`: two decimals or three significant digits, and no trailing zeros."""
    if not math.isfinite(value):
        return "–"
    places = decimals
    if places is None:
        places = min(8, 2 - math.floor(math.log10(abs(value)))) if 0 < abs(value) < 1 else 2
    digits = f"{value:z,.{places}f}"
    if decimals is None:
        digits = digits.rstrip("0").rstrip(".")
    return digits.translate(_FRENCH_MARKS) if lang == "fr" else digits


def formula(template: str, /, **values: object) -> Text:
    """Arithmetic, or values side by side: it reads the same in every language."""
    return Text(template, template, **values)


YES = Text("oui", "yes")
NO = Text("non", "no")
