"""What the office has issued: derogations and official reports, and whether each still stands."""

from conformite.service.register._derogations import (
    Asked,
    Grant,
    Ground,
    attach,
    grant,
    may_attach,
    may_decide,
    may_request,
    refuse,
    request,
    revoke,
)
from conformite.service.register._listing import (
    SOON_DAYS,
    STATES,
    Filter,
    Row,
    expiring,
    filtered,
    most_waived,
    row,
    workbook,
)
from conformite.service.register._rechecks import Rechecks, recheck
from conformite.service.register._standing import Standing, by_content, by_number, of_report, of_reports

__all__ = [
    "SOON_DAYS",
    "STATES",
    "Asked",
    "Filter",
    "Grant",
    "Ground",
    "Rechecks",
    "Row",
    "Standing",
    "attach",
    "by_content",
    "by_number",
    "expiring",
    "filtered",
    "grant",
    "may_attach",
    "may_decide",
    "may_request",
    "most_waived",
    "of_report",
    "of_reports",
    "recheck",
    "refuse",
    "request",
    "revoke",
    "row",
    "workbook",
]
