"""What a signed report says of itself. It is attached to the PDF as `report.json`."""

import datetime
import secrets
from collections import defaultdict
from collections.abc import Mapping
from typing import Literal

from pydantic import Field, model_validator

from conformite.derogations import Outcome, Prose
from conformite.documents import Frozen
from conformite.study import ShortText
from conformite.text import Lang

_DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # without the letters that are misread as others


class Attached(Frozen):
    """An input file, as it is attached to the report."""

    attachment: str
    name: str = Field(description="Its name in the submission.")
    role: Literal["submission", "overlay", "derogation", "trust"]


class Conclusion(Frozen):
    """What the office decided on the study."""

    outcome: Outcome
    comment: Prose | None
    decided_at: datetime.datetime
    reviewer: ShortText
    project: str | None = Field(None, description="The reference under which a service holds the study.")
    revision: int | None = None


class ReportInfo(Frozen):
    """A signed report's own description."""

    format: Literal[1] = 1
    kind: Literal["self_check", "official"]
    conclusion: Conclusion | None = Field(None, description="Null if the report states no decision.")
    number: str
    issued_at: datetime.datetime
    signer: str
    lang: Lang = Field(pattern="^[a-z]{2}$")
    inputs: tuple[Attached, ...]
    verify_url: str | None = Field(None, description="The page of the service that issued it.")

    @model_validator(mode="after")
    def _only_an_official_report_concludes(self) -> "ReportInfo":
        if self.conclusion and self.kind != "official":
            raise ValueError("a self-check states no decision")
        return self

    @property
    def outcome(self) -> Outcome | None:
        return self.conclusion.outcome if self.conclusion else None

    def files(self, attachments: Mapping[str, bytes]) -> dict[str, dict[str, bytes]]:
        """The inputs by role, then by name."""
        files: dict[str, dict[str, bytes]] = defaultdict(dict)
        for entry in self.inputs:
            files[entry.role][entry.name] = attachments.get(entry.attachment, b"")
        return files


def new_number(day: datetime.date) -> str:
    """The year, then twelve random characters, so that no number can be guessed from another."""
    return "-".join([str(day.year), *("".join(secrets.choice(_DIGITS) for _ in range(4)) for _ in range(3))])


def new_derogation_number(day: datetime.date) -> str:
    return f"D-{new_number(day)}"
