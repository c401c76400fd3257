"""Results, rules, proposals and fire maps for a terminal."""

from conformite.report.terminal._fire_map import show_fire_map
from conformite.report.terminal._result import show_result, show_summary
from conformite.report.terminal._revisions import show_comparison, show_proposal
from conformite.report.terminal._rules import show_one_rule, show_rules
from conformite.report.terminal._screen import Screen

__all__ = [
    "Screen",
    "show_comparison",
    "show_fire_map",
    "show_one_rule",
    "show_proposal",
    "show_result",
    "show_rules",
    "show_summary",
]
