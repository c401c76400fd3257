"""What `conformite suggest` hands back. It is written beside the design as `proposal.json`."""

from typing import Literal

from pydantic import Field

from conformite.design._comparison import Changed
from conformite.documents import Frozen
from conformite.engine import Verdict
from conformite.text import Text


class Change(Frozen):
    kind: Literal["pipe", "tank", "air_valve", "washout", "section"]
    element: str
    before: Text | None
    after: Text


class Article(Frozen):
    """A line of the bill. Existing pipes that stay are not in it."""

    label: Text
    unit: str | None
    price: float | None
    before: float
    after: float


class Obstacle(Frozen):
    """What the proposal could not mend, and what would."""

    rule: str
    title: Text
    elements: tuple[str, ...]
    why: Text
    by_sizing: bool = Field(True, description="False for a rule that no change of size bears on.")
    rise_m: float | None = Field(None, description="How far the supply's level must rise, with these pipes.")


class PressureBreak(Frozen):
    """A place for a break-pressure tank or a reducer; with no link, a reducer on a node's connection."""

    link: str | None
    node: str
    head_m: float = Field(description="The highest head to leave below it.")
    tank_fits: bool
    advice: Text


class Proposal(Frozen):
    """A changed design, as the full check found it."""

    format: Literal[1] = 1
    verdict: Verdict
    verdict_before: Verdict
    scope: tuple[str, ...] | None = Field(None, description="What both verdicts judged; null if not said.")
    optimal: bool | None = Field(
        description="Whether no cheaper network meets the limits; null if none was sized."
    )
    sound: bool = Field(description="False if the scope needs a model, and there is no sound one.")
    changes: tuple[Change, ...]
    bill: tuple[Article, ...]
    relative_cost: bool = Field(description="True without a price list: costs then have no currency.")
    cost_before: float = Field(description="Of the articles that have a price.")
    cost_after: float
    mended: tuple[Changed, ...]
    new: tuple[Changed, ...]
    obstacles: tuple[Obstacle, ...]
    pressure_breaks: tuple[PressureBreak, ...]
    notes: tuple[Text, ...]
