"""An answer, or what a question lacks."""

from typing import Literal

from conformite.documents import ById, Frozen
from conformite.study import need
from conformite.text import Text
from conformite.worksheet import Step


class Answer(Frozen):
    """`values` holds each step's value by its name. With no answer, `note` says why."""

    format: Literal[1] = 1
    values: ById[float | None]
    steps: tuple[Step, ...]
    note: Text | None = None


class Unanswerable(Exception):
    """A question lacks some fields, which are named as in a study."""

    def __init__(self, *fields: str) -> None:
        self.labels = {field.rpartition(".")[2]: need(field).label for field in fields}


def answer(*steps: Step) -> Answer:
    return Answer(values={entry.name: entry.value for entry in steps}, steps=steps)
