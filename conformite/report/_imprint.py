"""What a signed report says of itself. It is attached to the PDF as `report.json`."""

import datetime
import secrets
from collections import defaultdict
from collections.abc import Mapping
from typing import Literal

from pydantic import Field

from conformite._text import Lang
from conformite.documents._validation import Frozen

_DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # without the letters that are misread as others


class Attached(Frozen):
    """An input file, as it is attached to the report."""

    attachment: str
    name: str = Field(description="Its name in the submission.")
    role: Literal["submission", "overlay", "derogation", "trust"]


class Imprint(Frozen):
    """A signed report's own description."""

    format: Literal[1] = 1
    kind: Literal["self_check", "official"]
    number: str
    issued_at: datetime.datetime
    signer: str
    lang: Lang
    inputs: tuple[Attached, ...]
    verify_url: str | None = Field(None, description="The page of the service that issued it.")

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
