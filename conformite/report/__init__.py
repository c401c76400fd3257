"""A result in words, which every rendering shares. Nothing here computes, judges or signs.

The renderings are `terminal`, `workbook` and `pages`. Each is slow to import, and has a face of its own.
"""

from conformite.report._report_info import Attached, Conclusion, ReportInfo, new_derogation_number, new_number
from conformite.report._review_wording import MEANINGS, OUTCOMES, mark, ruling
from conformite.report._rules import describe_rule, explain_rule
from conformite.report._selection import PrintLimits
from conformite.report._wording import KINDS, STATUSES, VERDICTS, covered, subject_label, unjudged

__all__ = [
    "KINDS",
    "MEANINGS",
    "OUTCOMES",
    "STATUSES",
    "VERDICTS",
    "Attached",
    "Conclusion",
    "PrintLimits",
    "ReportInfo",
    "covered",
    "describe_rule",
    "explain_rule",
    "mark",
    "new_derogation_number",
    "new_number",
    "ruling",
    "subject_label",
    "unjudged",
]
