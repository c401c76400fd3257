"""Projects, their revisions and their files, and which revision is under review."""

from conformite.service.projects._projects import (
    SIGNING,
    NewProject,
    NewRevision,
    ask_proposal,
    brief,
    check_again,
    create_project,
    latest_check,
    latest_result,
    register_changed,
    submit,
)
from conformite.service.projects._succession import is_latest, move, rearrange
from conformite.service.projects._uploads import Options, received, self_check, too_large

__all__ = [
    "SIGNING",
    "NewProject",
    "NewRevision",
    "Options",
    "ask_proposal",
    "brief",
    "check_again",
    "create_project",
    "is_latest",
    "latest_check",
    "latest_result",
    "move",
    "rearrange",
    "received",
    "register_changed",
    "self_check",
    "submit",
    "too_large",
]
