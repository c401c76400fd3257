"""Why the failures that remain in a proposal could not be mended, and what would mend them."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from conformite.design._indoor import SIZE_RULES
from conformite.design._pipes import existing
from conformite.design._proposal import Obstacle
from conformite.design._requirements import CheckedDesign
from conformite.engine import Finding, RuleResult
from conformite.scheme import Place
from conformite.study import Mask
from conformite.text import Text, formula

PRESSURES = ("peak_pressure_mce", "residual_pressure_mce")
VELOCITIES = ("peak_velocity_m_s", "highest_velocity_m_s")
_SIZES = ("nominal_diameter_mm", "diameter_mm")
PIPE_FACTS = (
    *(*PRESSURES, *VELOCITIES, "available_flow_m3_h", "fire_pressure_mce", "crest_pressure_mce"),
    *("flow_pressure_bar", "highest_pressure_mce", "adduction_capacity_m3", "own_storage_m3", "drawn_m3_h"),
    *("storage_m3", "spare_storage_m3", "reserve_m3"),
)
_OTHER_SIZING = (
    *("fire.building-flow", "fire.hydrant-flow", "fire.reserve", "storage.volume", "indoor.flow-pressure"),
    *("fire.building-reserve", "adduction.capacity", "supply.peak", "pressure.pipe-rating"),
    *SIZE_RULES,
)


def obstacles(checked: CheckedDesign, *, exact: frozenset[int], existing_stay: bool) -> Iterator[Obstacle]:
    """For the `exact` pipes, what the sizing did not find does not exist."""
    for rule in checked.result.rules:
        failures = [finding for finding in rule.findings if finding.status == "fail"]
        if rule.pack != checked.pack.manifest.name or not failures:
            continue
        if low := [f for f in failures if f.fact in PRESSURES and f.gap is not None]:
            yield from _pressures(rule, low, checked, exact, existing_stay)
            failures = [finding for finding in failures if finding not in low]
        if failures and failures[0].fact in (*VELOCITIES, *_SIZES):
            yield from _pipes(rule, failures, checked, exact, existing_stay)
        elif failures and rule.id == "pressure.pipe-rating":
            yield from _ratings(rule, failures, checked, existing_stay)
        elif checked.pack.rules[rule.id].applies_to == "supply_zone":
            for finding in failures:
                yield _obstacle(rule, [finding], _of_zone(rule, finding, checked, existing_stay))
        elif failures:
            advice = failures[0].advice
            why = formula("{a} {r}", a=advice, r=rule.remedy) if advice else rule.remedy
            yield _obstacle(rule, failures, why)


def _obstacle(rule: RuleResult, failures: Sequence[Finding], why: Text) -> Obstacle:
    return Obstacle(
        rule=rule.id,
        title=rule.title,
        elements=_elements(failures),
        why=why,
        by_sizing=rule.id in _OTHER_SIZING,
    )


def _of_zone(rule: RuleResult, finding: Finding, checked: CheckedDesign, existing_stay: bool) -> Text:
    """The check's own advice, unless it is to enlarge what the sizing could not."""
    advice, table = finding.advice or rule.remedy, checked.facts.tables["supply_zone"]
    if rule.id != "adduction.capacity" or not checked.sizable:
        return advice
    row, scheme = table.ids.index(finding.element), checked.scheme
    cause, tank, crest = (table.column(name).at(row) for name in ("limited_by", "limiting_tank", "limiter"))
    if cause not in ("pipes", "pump", "crest") or not isinstance(tank, str):
        return advice
    inlets = [i for i in scheme.ways.inlets if scheme.name(Place("in", i)) == tank]
    links = scheme.ways.links_with(inlets)
    if cause == "crest" and (above := _above_its_supply(checked, scheme.network.nodes.index[str(crest)])):
        return above
    if existing_stay and existing(checked.solved.plan)[links].any():
        return formula("{a} {e}", a=advice, e=_EXISTING)
    remedy = Text("Lay a second line, or give it more fall.")
    if cause == "pump":
        remedy = Text("Pump for longer, or take a stronger pump if the source allows it.")
    return Text(
        "It is {g:1} m³ a day short, and we found no pipe that brings them to {t} within the other "
        "limits. {r}",
        g=finding.gap,
        t=tank,
        r=remedy,
    )


def _above_its_supply(checked: CheckedDesign, node: int) -> Text | None:
    """Of a point on a gravity line that stands above all that feeds the line."""
    scheme = checked.scheme
    ways, nodes = scheme.ways, scheme.network.nodes
    sector = int(ways.sector[_sector_links(checked, node)].max(initial=-1))
    inlets = [Place("in", inlet) for inlet in ways.inlets if ways.ports[inlet].sector == sector]
    givers = [place for inlet in inlets for place in ways.fed_by[inlet]]
    if not givers or any(place.kind == "lift" for place in givers):
        return None
    top = max(givers, key=lambda place: ways.ports[place.rank].low_m)
    if (above_m := float(nodes.elevation_m[node] - ways.ports[top.rank].low_m)) <= 0:
        return None
    return Text(
        "No diameter can help: {n} stands {d} m above {t}. Go round this crest, cut through it, or pump.",
        n=nodes.ids[node],
        d=above_m,
        t=scheme.name(top),
    )


def _sector_links(checked: CheckedDesign, node: int) -> Mask:
    ways = checked.scheme.ways
    own = [ways.sector[link] for link, _ in checked.solved.plan.graph.around[node] if ways.usable[link]]
    return np.isin(ways.sector, own)


def _ratings(
    rule: RuleResult, failures: list[Finding], checked: CheckedDesign, existing_stay: bool
) -> Iterator[Obstacle]:
    plan = checked.solved.plan
    kept = existing(plan) & existing_stay
    if old := [finding for finding in failures if kept[plan.network.links.index[finding.element or ""]]]:
        yield _obstacle(rule, old, _EXISTING)
    if others := [finding for finding in failures if finding not in old]:
        why = Text(
            "No class on offer in this material bears {p:0} mCE. Change the material, or reduce the head "
            "upstream.",
            p=max(float(finding.value or 0) for finding in others),
        )
        yield _obstacle(rule, others, why)


def _elements(findings: Sequence[Finding]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(finding.element for finding in findings if finding.element))


def _none_found(proven: bool) -> Text:
    if proven:
        return Text("No choice from the catalogue reaches it.")
    return Text("The search found no choice from the catalogue that reaches it.")


_EXISTING = Text("Existing pipes have a part in it: allow their replacement (--replace-existing).")


def _pressures(
    rule: RuleResult,
    failures: list[Finding],
    checked: CheckedDesign,
    exact: frozenset[int],
    existing_stay: bool,
) -> Iterator[Obstacle]:
    """By where the head comes from, since each has its own remedy."""
    plan, table = checked.solved.plan, checked.facts.tables["node"]
    rows, groups = {name: row for row, name in enumerate(table.ids)}, dict[tuple[str, str], list[Finding]]()
    for finding in failures:
        node = plan.network.nodes.index[finding.element or ""]
        if plan.scheme.lines.filling[node] or plan.scheme.lines.suction[node] or finding.element not in rows:
            why = _above_its_supply(checked, node) or finding.advice or rule.remedy
            yield Obstacle(rule=rule.id, title=rule.title, elements=_elements([finding]), why=why)
        else:
            kind, origin = (
                str(table.column(c).at(rows[finding.element])) for c in ("head_from", "head_origin")
            )
            groups.setdefault((kind, origin), []).append(finding)
    for (kind, origin), own in groups.items():
        links = _sector_links(checked, plan.network.nodes.index[own[0].element or ""])
        cause = _too_high(checked, own, origin) if kind in ("tank", "break_tank", "source") else None
        if cause is None and existing_stay and existing(plan)[links].any():
            cause = _EXISTING
        rise_m = math.ceil(round(100 * max(finding.gap or 0 for finding in own), 6)) / 100
        why = Text(
            "{c} With these pipes it takes {r} m more head: {t}.",
            c=cause or _none_found(any(links[link] for link in exact)),
            r=rise_m,
            t=_MORE_HEAD.get(kind, _ANY_HEAD).fill(t=origin),
        )
        if kind != "valve" and np.isin(plan.network.links.kind[links], ("PRV", "PSV", "FCV")).any():
            why = Text("{w} Review the valves’ settings too.", w=why)
        yield Obstacle(rule=rule.id, title=rule.title, elements=_elements(own), why=why, rise_m=rise_m)


_RAISE = Text("raise {t} by as much")
_ANY_HEAD = Text("give it at the start")
_MORE_HEAD = {
    "tank": _RAISE,
    "break_tank": _RAISE,
    "source": Text("{t} is too low; pump, or deliver lower down"),
    "pump": Text("the pump {t} must give it, at that hour’s flow and speed"),
    "valve": Text("raise the setting of {t}, or the head upstream of it"),
    "spent": Text("{t} gives all its water; bring it more, or throttle the inlet of the lower work"),
}


def _too_high(checked: CheckedDesign, failures: list[Finding], origin: str) -> Text | None:
    """Of the point that would be shortest even with no loss."""
    nodes = checked.analysis.peak.network.nodes
    level_m = nodes.elevation_m[nodes.index[origin]]
    below_m = [float(level_m - nodes.elevation_m[nodes.index[f.element or ""]]) for f in failures]
    worst, depth_m = max(
        zip(failures, below_m, strict=True), key=lambda own: float(own[0].limit or 0) - own[1]
    )
    if depth_m > float(worst.limit or 0):
        return None
    if depth_m <= 0:
        return Text(
            "No diameter can help: {n} stands {d} m above the low level of {t}.",
            n=worst.element,
            d=abs(depth_m),
            t=origin,
        )
    return Text(
        "No diameter can help: {n} is only {d} m below the low level of {t}, and it needs {p} mCE.",
        n=worst.element,
        d=depth_m,
        t=origin,
        p=worst.limit,
    )


def _pipes(
    rule: RuleResult,
    failures: list[Finding],
    checked: CheckedDesign,
    exact: frozenset[int],
    existing_stay: bool,
) -> Iterator[Obstacle]:
    plan = checked.solved.plan
    kept, groups = existing(plan), dict[str, list[Finding]]()
    for finding in failures:
        fixed = existing_stay and kept[plan.network.links.index[finding.element or ""]]
        groups.setdefault("existing" if fixed else str(finding.comparison), []).append(finding)
    for cause, own in groups.items():
        if cause == "existing":
            why = _EXISTING
        elif own[0].fact in _SIZES:
            why = _none_found(proven=True)
        else:
            remedy = (
                Text("The flow is too small for the narrowest size allowed.")
                if cause == "at_least"
                else Text("Lay a second pipe, or hold the flow back with a valve or a break-pressure tank.")
            )
            proven = all(plan.network.links.index[finding.element or ""] in exact for finding in own)
            why = formula("{n} {r}", n=_none_found(proven), r=remedy)
        yield Obstacle(rule=rule.id, title=rule.title, elements=_elements(own), why=why)
