"""Why the failures that remain in a proposal could not be mended, and what would mend them."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from conformite._text import Text, some
from conformite.design._demands import Checked
from conformite.design._indoor import SIZE_RULES
from conformite.design._pipes import existing
from conformite.design._problem import zones
from conformite.design._proposal import Obstacle
from conformite.engine._outcome import Finding, RuleResult

PRESSURES = ("peak_pressure_mce", "residual_pressure_mce")
VELOCITIES = ("peak_velocity_m_s", "highest_velocity_m_s")
_SIZES = ("nominal_diameter_mm", "diameter_mm")
_OTHER_SIZING = (
    *("fire.building-flow", "fire.hydrant-flow", "fire.reserve", "storage.volume", "indoor.flow-pressure"),
    *SIZE_RULES,
)


def obstacles(checked: Checked, *, exact: frozenset[int], existing_stay: bool) -> Iterator[Obstacle]:
    """For the `exact` pipes, what the sizing did not find does not exist."""
    for rule in checked.result.rules:
        failures = [finding for finding in rule.findings if finding.status == "fail"]
        if rule.pack != checked.pack.manifest.name or not failures:
            continue
        if all(finding.fact in PRESSURES for finding in failures):
            yield from _pressures(rule, failures, checked, exact, existing_stay)
        elif failures[0].fact in (*VELOCITIES, *_SIZES):
            yield from _pipes(rule, failures, checked, exact, existing_stay)
        else:
            why = (
                Text("{a} {r}", "{a} {r}", a=failures[0].advice, r=rule.remedy)
                if failures[0].advice
                else rule.remedy
            )
            yield Obstacle(
                rule=rule.id,
                title=rule.title,
                elements=_elements(failures),
                why=why,
                by_sizing=rule.id in _OTHER_SIZING,
            )


def _elements(findings: Sequence[Finding]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(finding.element for finding in findings if finding.element))


def _none_found(proven: bool) -> Text:
    if proven:
        return Text("Aucun choix du catalogue n’y parvient.", "No choice from the catalogue reaches it.")
    return Text(
        "La recherche n’a trouvé aucun choix du catalogue qui y parvienne.",
        "The search found no choice from the catalogue that reaches it.",
    )


_EXISTING = Text(
    "Des conduites existantes sont en cause : permettez de les remplacer (--replace-existing).",
    "Existing pipes have a part in it: allow their replacement (--replace-existing).",
)


def _pressures(
    rule: RuleResult, failures: list[Finding], checked: Checked, exact: frozenset[int], existing_stay: bool
) -> Iterator[Obstacle]:
    """Zone by zone, since each has its own tank to raise."""
    plan, peak = checked.solved.plan, checked.analysis.peak.network
    nodes = plan.network.nodes
    for zone in zones(peak, plan.graph):
        own = [f for f in failures if f.gap is not None and zone.nodes[nodes.index[f.element or ""]]]
        if not own:
            continue
        top = max(zone.fixed, key=lambda node: peak.nodes.elevation_m[node], default=None)
        rise_m = math.ceil(round(100 * max(f.gap or 0 for f in own), 6)) / 100
        below_m = {
            f: peak.nodes.elevation_m[top] - nodes.elevation_m[nodes.index[f.element or ""]]
            for f in own
            if top is not None
        }
        worst = max(below_m, key=lambda f: float(f.limit or 0) - below_m[f], default=None)
        pumped = bool(plan.network.links.is_pump[zone.links].any())
        if worst and top is not None and not pumped and below_m[worst] <= float(worst.limit or 0):
            cause = Text(
                "Aucun diamètre n’y peut rien : {n} n’est qu’à {d} m sous le niveau bas de {t}, et il lui "
                "faut {p} mCE.",
                "No diameter can help: {n} is only {d} m below the low level of {t}, and it needs {p} mCE.",
                n=worst.element,
                d=float(below_m[worst]),
                t=nodes.ids[top],
                p=worst.limit,
            )
        else:
            cause = (
                _EXISTING
                if existing_stay and existing(plan)[zone.links].any()
                else _none_found(any(zone.links[link] for link in exact))
            )
        why = Text(
            "{c} Avec ces conduites, il faut {r} m de charge en plus : relevez d’autant {t}.",
            "{c} With these pipes it takes {r} m more head: raise {t} by as much.",
            c=cause,
            r=rise_m,
            t=Text("la hauteur de la pompe", "the pump’s head")
            if pumped
            else some([nodes.ids[n] for n in zone.fixed]),
        )
        if np.isin(plan.network.links.kind[zone.links], ("PRV", "PSV", "FCV")).any():
            why = Text(
                "{w} Revoyez aussi la consigne des vannes.", "{w} Review the valves’ settings too.", w=why
            )
        yield Obstacle(rule=rule.id, title=rule.title, elements=_elements(own), why=why, rise_m=rise_m)


def _pipes(
    rule: RuleResult, failures: list[Finding], checked: Checked, exact: frozenset[int], existing_stay: bool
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
                Text(
                    "Le débit est trop faible pour le plus petit diamètre permis.",
                    "The flow is too small for the narrowest size allowed.",
                )
                if cause == "at_least"
                else Text(
                    "Doublez la conduite, ou réduisez le débit par une vanne ou un brise-charge.",
                    "Lay a second pipe, or hold the flow back with a valve or a break-pressure tank.",
                )
            )
            proven = all(plan.network.links.index[finding.element or ""] in exact for finding in own)
            why = Text("{n} {r}", "{n} {r}", n=_none_found(proven), r=remedy)
        yield Obstacle(rule=rule.id, title=rule.title, elements=_elements(own), why=why)
