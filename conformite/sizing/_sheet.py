"""A calculation sheet: named figures, each with its working and with what it lacked."""

from dataclasses import dataclass, field

from conformite._step import Step
from conformite.text import Text


@dataclass(frozen=True)
class Figure:
    """A value and the study's fields that it lacked. With both, the value is only a lower bound."""

    value: float | None
    missing: tuple[str, ...] = ()


@dataclass
class Sheet:
    figures: dict[str, Figure] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)

    def __getitem__(self, name: str) -> Figure:
        return self.figures[name]

    def lacks(self, name: str, *inputs: Figure) -> None:
        """Record that a figure cannot be worked out."""
        self.figures[name] = Figure(None, _missing(inputs))

    def write(self, step: Step, *inputs: Figure) -> None:
        self.figures[step.name] = Figure(step.value, _missing(inputs))
        self.steps.append(step)


def given(value: float | None, field: str) -> Figure:
    return Figure(value, (field,) if value is None else ())


def step(name: str, label: Text, working: Text, value: float, unit: str | None, section: str) -> Step:
    return Step(name=name, label=label, working=working, value=value, unit=unit, section=section)


def _missing(inputs: tuple[Figure, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(field for figure in inputs for field in figure.missing))
