"""One line of a calculation, as a reviewer would check it by hand."""

from pydantic import BaseModel, ConfigDict

from conformite.text import Text


class Step(BaseModel):
    """A named value and the working that gives it."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    name: str
    label: Text
    working: Text
    value: float
    unit: str | None = None
    section: str | None = None


def step(name: str, label: Text, working: Text, value: float, unit: str | None, section: str) -> Step:
    return Step(name=name, label=label, working=working, value=value, unit=unit, section=section)
