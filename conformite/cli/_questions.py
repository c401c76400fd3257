"""What the commands of `conformite calc` share: options made from a study's fields, and the answer."""

import re
from collections.abc import Callable, Iterable
from typing import Any

import click
from pydantic import BaseModel

from conformite._errors import InputError, Problem
from conformite.calc import Answer, Unanswerable
from conformite.cli._click import F, Option, lang
from conformite.cli._output import emit, show
from conformite.documents import Document, ModelT, validate
from conformite.engine import Pack
from conformite.rulebook import DINEPA, find_pack
from conformite.study import choices_of, entries, label, unit
from conformite.text import Text, formula, measure, unit_name

_NO_ANSWER = 3


def _flag(field: str) -> str:
    return "--" + field.replace("_", "-")


def fields(model: type[BaseModel], names: Iterable[str] = ()) -> Callable[[F], F]:
    """An option for each field, which takes text as a study does."""

    def decorate(command: F) -> F:
        for name in reversed(list(names or model.model_fields)):
            about = label(model, name)
            if choices := choices_of(model, name):
                about = Text("{a}: {c}", a=about, c=tuple(choices.labels))
            elif symbol := unit(model, name):
                about = formula("{a} ({u})", a=about, u=unit_name(symbol))
            command = click.option(_flag(name), name, cls=Option, about=about, metavar="...")(command)
        return command

    return decorate


def read(model: type[ModelT], values: dict[str, Any], names: Iterable[str] = (), **fixed: Any) -> ModelT:
    data = {name: values[name] for name in names or model.model_fields if values[name] is not None}
    lists = (entry.key for entry in entries(model) if entry.shape == "list" and entry.key in data)
    data |= {
        key: re.split(r"[;\s]+" if ";" in data[key] else r",?\s+|,(?!\d)", data[key].strip()) for key in lists
    }
    try:
        return validate(model, Document("", data | fixed))
    except InputError as error:
        raise InputError(*(Problem(p.message, field=_flag(p.field or "")) for p in error.problems)) from None


def give(question: Callable[[Pack], Answer], form: str) -> int:
    try:
        answer = question(find_pack(DINEPA))
    except Unanswerable as error:
        problems = (
            Problem(Text("Missing: {w}.", w=what), field=_flag(name)) for name, what in error.labels.items()
        )
        raise InputError(*problems) from None
    if form == "json":
        emit(answer.model_dump_json(indent=1, context={"lang": lang()}))
    else:
        rows = [
            (
                step.label,
                measure(step.value, step.unit),
                step.working,
                f"§{step.section}" if step.section else "",
            )
            for step in answer.steps
        ]
        show(lambda screen: screen.table(rows, right=(1,), indent=0))
        if answer.note:
            emit(answer.note.render(lang()))
    return _NO_ANSWER if answer.note else 0
