"""A value with what it rests on, and the sheet on which values are worked out step by step."""

from conformite.worksheet._cell import Cell, Entry, Need, Row, Value, added, known, least, needs_of
from conformite.worksheet._step import Step, step
from conformite.worksheet._worksheet import Input, Worksheet, same, sum_of_products

__all__ = [
    "Cell",
    "Entry",
    "Input",
    "Need",
    "Row",
    "Step",
    "Value",
    "Worksheet",
    "added",
    "known",
    "least",
    "needs_of",
    "same",
    "step",
    "sum_of_products",
]
