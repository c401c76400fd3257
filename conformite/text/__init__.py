"""Sentences, numbers and units, worded in the reader's language only when somebody reads them."""

from conformite.text._text import NO, PLACEHOLDER, YES, Lang, Text, formula, word
from conformite.text._values import clock, measure, some, unit_name, written_decimals

__all__ = [
    "NO",
    "PLACEHOLDER",
    "YES",
    "Lang",
    "Text",
    "clock",
    "formula",
    "measure",
    "some",
    "unit_name",
    "word",
    "written_decimals",
]
