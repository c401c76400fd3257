"""The declarations of a study, wherever they stand in it."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from conformite.documents import Location
from conformite.study._fields import Declaration, walk
from conformite.study._model import Study


@dataclass(frozen=True)
class Placed:
    """`field` names list items by their ids, as in `sources[S1].spring_works`."""

    location: Location
    field: str
    element: str | None
    declaration: Declaration


def declarations(study: Study) -> Iterator[Placed]:
    ids: dict[Location, str | None] = {}
    for location, value in walk(study):
        ids[location] = getattr(value, "id", None)
        if isinstance(value, Declaration):
            path = "".join(
                f".{part}" if isinstance(part, str) else f"[{ids[location[: depth + 1]] or part}]"
                for depth, part in enumerate(location)
            )
            yield Placed(location, path.removeprefix("."), ids[location[:-1]], value)


def denied(study: Study, fields: Collection[str]) -> Study:
    """The study as if it had said no to these declarations."""
    for placed in list(declarations(study)) if fields else ():
        if placed.field in fields:
            study = _with(study, (*placed.location, "met"), False)
    return study


def _with(part: Any, location: Location, value: object) -> Any:
    if not location:
        return value
    key, rest = location[0], location[1:]
    if isinstance(key, int):
        return (*part[:key], _with(part[key], rest, value), *part[key + 1 :])
    return part.model_copy(update={key: _with(getattr(part, key), rest, value)})
