"""Who is calling, what they may see, and how often they may ask."""

from conformite.service.accounts._access import (
    is_party,
    require_role,
    visible_entries,
    visible_file,
    visible_job,
    visible_projects,
    visible_submissions,
)
from conformite.service.accounts._accounts import (
    Account,
    change_password,
    find_token,
    identify,
    new_token,
    revoke_token,
    save_account,
)
from conformite.service.accounts._throttle import client, spend

__all__ = [
    "Account",
    "change_password",
    "client",
    "find_token",
    "identify",
    "is_party",
    "new_token",
    "require_role",
    "revoke_token",
    "save_account",
    "spend",
    "visible_entries",
    "visible_file",
    "visible_job",
    "visible_projects",
    "visible_submissions",
]
