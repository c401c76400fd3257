"""The service's own words."""

from dataclasses import replace

from conformite._errors import InputError
from conformite.service.register import STATES as _ENTRY_STATES
from conformite.text import Lang, Text

STATES = _ENTRY_STATES | {
    "pending": Text("Awaiting review"),
    "signing": Text("Being signed"),
    "accepted": Text("Accepted", context="a revision"),
    "returned": Text("Returned"),
    "replaced": Text("Replaced"),
    "queued": Text("Waiting"),
    "running": Text("Running"),
    "checking": Text("Hydraulics and rules"),
    "searching": Text("Searching for diameters"),
    "printing": Text("Writing the report"),
    "done": Text("Done"),
    "unusable": Text("Unusable files"),
    "failed": Text("Broken off"),
    "genuine": Text("Genuine"),
    "superseded": Text("Superseded by a later report or decision"),
    "reopened": Text("Reopened: this report no longer stands"),
    "expired_derogation": Text("Rests on an expired derogation"),
    "not_yet": Text("Not yet in force"),
    "revoked_derogation": Text("Rests on a revoked derogation"),
}
ROLES = {
    "contractor": Text("contractor"),
    "reviewer": Text("reviewer"),
    "approver": Text("approver"),
    "administrator": Text("administrator"),
}
FIELDS = {
    "username": Text("Username"),
    "password": Text("Password"),
    "current": Text("Current password"),
    "full_name": Text("Full name"),
    "organisation": Text("Organisation"),
    "reference": Text("Reference"),
    "name": Text("Name"),
    "files": Text("Files"),
    "note": Text("Note to the reviewer"),
    "comment": Text("Comment"),
    "reason": Text("Reason"),
    "conditions": Text("Conditions"),
    "elements": Text("Elements"),
    "worst_value": Text("Worst value accepted"),
    "worst_gap": Text("Largest gap from the requirement"),
    "first_day": Text("First day"),
    "last_day": Text("Last day"),
    "expires_before": Text("Expires by"),
    "project": Text("Project reference"),
    "rule": Text("Rule"),
    "number": Text("Number"),
}


def explained(error: InputError, lang: Lang) -> list[str]:
    """Each problem under the label that its field has on the page."""
    return [
        (
            replace(problem, field=None, cell=FIELDS[problem.field]) if problem.field in FIELDS else problem
        ).render(lang)
        for problem in error.problems
    ]
