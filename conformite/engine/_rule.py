"""The shape of a rule file and of a pack's manifest."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, StrictBool, StrictFloat, model_validator

from conformite.documents import Frozen, Invalid
from conformite.text import Text

Level = Literal["informative", "recommended", "mandatory"]
Status = Literal["pass", "fail", "warning", "info", "waived", "not_applicable", "missing_data", "manual"]
Comparison = Literal["at_least", "at_most", "above", "below"]

Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
RuleId = Annotated[str, Field(pattern=r"^[a-z][a-z0-9-]*(\.[a-z0-9-]+)+$")]
Expression = StrictFloat | str


def is_lower(level: Level, other: Level) -> bool:
    return get_args(Level).index(level) < get_args(Level).index(other)


class Phrase(Frozen):
    """A sentence in both languages. `{name}` stands for a parameter or, in advice, a fact."""

    fr: str = Field(min_length=1)
    en: str = Field(min_length=1)

    def text(self, values: dict[str, Any] | None = None) -> Text:
        return Text.by_language({"fr": self.fr, "en": self.en}, values)


class Bounds(Frozen):
    """Limits on a number: each is a number, a parameter, a fact, or arithmetic on them."""

    at_least: Expression | None = None
    at_most: Expression | None = None
    above: Expression | None = None
    below: Expression | None = None

    def limits(self) -> list[tuple[Comparison, Expression]]:
        names: tuple[Comparison, ...] = ("at_least", "at_most", "above", "below")
        return [(name, limit) for name in names if (limit := getattr(self, name)) is not None]


Test = StrictBool | str | tuple[str, ...] | Bounds
Conditions = dict[Name, Test]


class Advice(Phrase):
    """What would mend one element. The first advice whose conditions hold is given."""

    when: Conditions = {}


class Requirement(Bounds):
    """One demand on one fact."""

    fact: Name
    is_: StrictBool | str | tuple[str, ...] | None = Field(None, alias="is")
    when: Conditions = {}
    unless: Name | None = Field(
        None, description="A yes/no fact that excuses a breach when known to be true."
    )
    otherwise: Literal["missing_data", "manual", "warning"] | None = Field(
        None, description="The status of a breach, where it does not follow from the level."
    )
    raisable: StrictBool = Field(
        False, description="Whether an overlay's `level: mandatory` lifts `otherwise: warning`."
    )
    figures: dict[Name, Expression] = Field({}, description="Numbers worked out for the advice.")
    advice: tuple[Advice, ...] = ()

    @model_validator(mode="after")
    def _demands_one_thing(self) -> Self:
        if (self.is_ is None) == (not self.limits()):
            raise Invalid(Text('Give either "is" or limits (at_least, at_most, above, below).'))
        return self


class Parameter(Frozen):
    """A number of the regulation."""

    value: StrictFloat
    unit: str | None = None
    tighten: Literal["up", "down"] | None = Field(
        None, description="The way in which an overlay may move it. Without this, it cannot."
    )


Case = dict[Name, StrictBool | StrictFloat | str | None]


class Examples(Frozen):
    """Facts of one element, under the status that they must give. Facts left out are missing."""

    given: Case = Field({}, description="Facts common to all the examples.")
    pass_: tuple[Case, ...] = Field((), alias="pass")
    fail: tuple[Case, ...] = ()
    warning: tuple[Case, ...] = ()
    info: tuple[Case, ...] = ()
    manual: tuple[Case, ...] = ()
    missing_data: tuple[Case, ...] = ()
    not_applicable: tuple[Case, ...] = ()

    def cases(self) -> list[tuple[str, int, Case]]:
        """Each example as its status, its rank under that status, and its facts."""
        return [
            (field.rstrip("_"), rank, self.given | case)
            for field, cases in self
            if field != "given"
            for rank, case in enumerate(cases)
        ]


class Rule(Frozen):
    """One prescription."""

    id: RuleId
    title: Phrase
    sections: tuple[str, ...] = Field(min_length=1)
    level: Level
    recommended_when: Conditions = Field(
        {}, description="Facts of the whole under which a mandatory rule is only recommended."
    )
    restates: RuleId | None = Field(
        None, description="A rule whose derogation also covers a finding of this one with the same figures."
    )
    former_level: Level | None = Field(
        None, description="A lower level of an earlier edition, which an overlay may restate to no effect."
    )
    scope: tuple[Name, ...] = Field(min_length=1)
    applies_to: Name = Field(description="The kind of element.")
    when: Conditions = Field({}, description="Which elements the rule applies to; all must hold.")
    needs: tuple[Name, ...] = Field((), description="Facts of the whole that must be known for a pass.")
    parameters: dict[Name, Parameter] = {}
    uses: dict[Name, RuleId] = Field({}, description="Parameters of other rules, by name.")
    tables: dict[Name, Any] = Field({}, description="Tables of the regulation that calculations read.")
    require: tuple[Requirement, ...] = Field(min_length=1)
    requirement: Phrase
    reading: Phrase | None = Field(None, description="Our reading, where the text leaves room for one.")
    remedy: Phrase
    examples: Examples


class Heading(Frozen):
    """A section of the source, for the table that takes each one to its rules. In English."""

    section: str
    about: str
    note: str | None = Field(None, description="Why it has no rule, or what of it no rule covers.")


class Manifest(Frozen):
    """`pack.yaml`: what a folder of rules encodes."""

    format: Literal[1]
    name: str = Field(pattern=r"^[a-z][a-z0-9.-]*$")
    edition: str
    title: Phrase
    citation: Phrase
    topics: dict[Name, Phrase] = Field(description="The pack's folders, in reading order.")
    outline: tuple[Heading, ...] = ()
