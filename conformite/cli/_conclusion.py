"""The options by which a reviewer with a key, and no service, accepts or returns a study."""

import datetime
from dataclasses import dataclass
from typing import TYPE_CHECKING

import click

from conformite._clock import now, today
from conformite._errors import refuse
from conformite.cli._click import F, option
from conformite.derogations import Outcome
from conformite.documents import Document, validate
from conformite.text import Text

if TYPE_CHECKING:
    from conformite.report import Conclusion


def conclusion_options(command: F) -> F:
    outcome = option(
        "--outcome",
        type=click.Choice(["accepted", "returned"]),
        about=Text("The decision that the official report states."),
    )
    comment = option("--comment", about=Text("The decision’s comment, which a return requires."))
    reviewer = option("--reviewer", metavar="NAME", about=Text("Who decides (the signer by default)."))
    return outcome(comment(reviewer(command)))


@dataclass(frozen=True)
class OfflineDecision:
    outcome: Outcome | None
    comment: str | None
    reviewer: str | None

    def conclusion(self, signer: str) -> "Conclusion":
        from conformite.report import Conclusion

        values = {
            "outcome": self.outcome,
            "comment": (self.comment or "").strip() or None,
            "reviewer": self.reviewer or signer,
            "decided_at": now(),
        }
        return validate(Conclusion, Document("", values))

    def require_usable(self, *, signed: bool, several: bool, form: str, date: datetime.date | None) -> None:
        """A decision is on one study, as it stands today."""
        if self.outcome is None:
            if not (self.comment or self.reviewer):
                return
            why = Text("--comment and --reviewer go with a decision.")
        elif not signed:
            why = Text("A decision needs --pdf and --signer.")
        elif several:
            why = Text("A decision is on a single study.")
        elif form == "html":
            why = Text(
                "Only the PDF states the decision, and the HTML page would hide it: leave out --format html."
            )
        elif date not in (None, today()):
            why = Text("A decision rests on today’s check: leave out --date.")
        elif self.outcome == "returned" and not (self.comment or "").strip():
            why = Text("Say why it is returned (--comment).")
        else:
            return
        raise refuse(why, "--outcome")
