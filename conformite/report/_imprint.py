"""What a signed report says of itself. It is attached to the PDF as `report.json`."""

import datetime
import secrets
from typing import Literal

from pydantic import Field

from conformite._text import Lang
from conformite.documents._validation import Frozen

_DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # without the letters that are misread as others


class Attached(Frozen):
    """An input file, as it is attached to the report."""

    attachment: str
    name: str = Field(description="Its name in the submission.")
    role: Literal["submission", "overlay"]


class Imprint(Frozen):
    """A signed report's own description."""

    format: Literal[1] = 1
    kind: Literal["self_check", "official"]
    number: str
    issued_at: datetime.datetime
    signer: str
    lang: Lang
    inputs: tuple[Attached, ...]


def new_number(day: datetime.date) -> str:
    """The year, then twelve random characters, so that no number can be guessed from another."""
    return "-".join([str(day.year), *("".join(secrets.choice(_DIGITS) for _ in range(4)) for _ in range(3))])
