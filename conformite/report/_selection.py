"""What a printed report has room for. The attached JSON holds the rest."""

import math

from conformite._result import Result
from conformite.engine._outcome import RuleResult
from conformite.facts._buildings import BuildingResult
from conformite.facts._hydrants import HydrantResult
from conformite.facts._hydraulic_result import NodeResult
from conformite.facts._indoor_result import InstallationResult, SectionResult
from conformite.report._wording import breaches, deciding

MOST_ROWS = 50
MOST_HYDRANTS, MOST_BUILDINGS, MOST_STEPS = 25, 10, 9
MOST_INSTALLATIONS, MOST_SECTIONS = 3, 30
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


def weakest_hydrants(result: Result) -> list[tuple[str, HydrantResult]]:
    return sorted(result.hydrants.items(), key=lambda pair: pair[1].available_flow_l_s or 0)[:MOST_HYDRANTS]


def largest_buildings(result: Result) -> list[tuple[str, BuildingResult]]:
    return sorted(result.buildings.items(), key=lambda pair: -(pair[1].required_flow_m3_h or math.inf))[
        :MOST_BUILDINGS
    ]


def neediest_installations(result: Result) -> list[tuple[str, InstallationResult]]:
    """Those with the least pressure to spare."""

    def spare_bar(installation: InstallationResult) -> float:
        return (installation.supply_pressure_bar or 0) - (installation.required_supply_bar or 0)

    return sorted(result.installations.items(), key=lambda pair: spare_bar(pair[1]))[:MOST_INSTALLATIONS]


def telling_sections(installation: InstallationResult) -> list[tuple[str, SectionResult]]:
    """The undersized sections and the worst path before the others, in the installation's order."""
    sections, path = installation.sections, set(installation.worst_path)
    ranked = sorted(
        sections,
        key=lambda n: ((sections[n].size_mm or 0) >= (sections[n].smallest_size_mm or 0), n not in path),
    )
    shown = set(ranked[:MOST_SECTIONS])
    return [(name, section) for name, section in sections.items() if name in shown]
