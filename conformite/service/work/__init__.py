"""What runs in the child process, with no database: the work of the command line, and the printing."""

from conformite.service.work._checks import (
    OUTCOME,
    REPORT,
    Earlier,
    Official,
    Order,
    PdfOrder,
    Precedent,
    ProposalOrder,
    check,
    decision,
    proposal,
)
from conformite.service.work._rechecks import RecheckOrder, Today, judge_today, worded

__all__ = [
    "OUTCOME",
    "REPORT",
    "Earlier",
    "Official",
    "Order",
    "PdfOrder",
    "Precedent",
    "ProposalOrder",
    "RecheckOrder",
    "Today",
    "check",
    "decision",
    "judge_today",
    "proposal",
    "worded",
]
