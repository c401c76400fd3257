"""What a printed report has room for. The attached JSON holds the rest."""

from conformite._result import Result
from conformite.engine._outcome import RuleResult
from conformite.facts._hydraulic_result import NodeResult
from conformite.report._wording import breaches, deciding

MOST_ROWS = 50
_FINDING_ROWS = 220
_LOWEST_NODES = 12


def with_findings(result: Result, *statuses: str) -> list[RuleResult]:
    return [rule for rule in result.rules if rule.status in statuses and breaches(rule)]


def rows_per_rule(result: Result) -> int:
    """One share of the rows for each rule with findings, so that the report's length is bounded."""
    return max(2, min(20, _FINDING_ROWS // max(1, sum(bool(breaches(rule)) for rule in result.rules))))


def decisive(result: Result) -> list[RuleResult]:
    """The rules that gave the verdict: those that fail, or else those that wait."""
    rules = deciding(result)
    return [rule for rule in rules if rule.status == "fail"] or [
        rule for rule in rules if rule.status in ("missing_data", "manual")
    ]


def readings(result: Result) -> list[RuleResult]:
    """The readings that touched the verdict: those of the mandatory rules that judged something."""
    return [rule for rule in deciding(result) if rule.reading and rule.checked]


def lowest_pressures(result: Result) -> list[tuple[str, NodeResult]]:
    nodes = result.hydraulics.nodes.items() if result.hydraulics else ()
    served = [(name, node) for name, node in nodes if node.delivery and node.peak_pressure_mce is not None]
    return sorted(served, key=lambda pair: pair[1].peak_pressure_mce or 0)[:_LOWEST_NODES]
