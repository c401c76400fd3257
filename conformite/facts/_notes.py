"""What a reviewer should know of a study, though no rule judges it."""

from collections.abc import Iterator

import numpy as np

from conformite._text import Text, clock, some
from conformite.facts._pipes import standby
from conformite.facts._solved import Solved
from conformite.hydraulics._analysis import Analysis
from conformite.study._model import Study
from conformite.study._network import Mask


def study_notes(study: Study, supply: str | None, solved: Solved | None) -> Iterator[Text]:
    if study.demand and study.demand.growth_model == "linear" and study.project.zone == "urban":
        yield Text(
            "La croissance linéaire n’est admise qu’en zone rurale : le calcul est géométrique (§2).",
            "Linear growth is allowed in rural zones only: the calculation is geometric (§2).",
        )
    if study.project.supply == "gravity" and supply == "pumped":
        yield Text(
            "L’étude se dit gravitaire, mais le modèle pompe la ressource : elle est jugée comme un pompage.",
            "The study says gravity, but the model pumps from the source: it is judged as pumped.",
        )
    if study.fire and study.fire.defence == "none":
        yield Text("Le projet ne prévoit aucune défense incendie.", "The design provides no fire defence.")
    if study.fire and study.fire.buildings and not study.fire.detailed_method:
        yield Text(
            "Sans fire.detailed_method, les besoins des bâtiments sont calculés mais ne sont pas jugés "
            "(§9.2).",
            "Without fire.detailed_method, the buildings’ needs are computed but not judged (§9.2).",
        )
    if solved:
        yield from _model_notes(solved)
    if solved and solved.analysis:
        yield from _run_notes(solved, solved.analysis)


def _model_notes(solved: Solved) -> Iterator[Text]:
    plan = solved.plan
    yield from plan.network.notes
    if solved.own_demand and solved.analysis:
        yield Text(
            "Faute de section « demand », le réseau est jugé sur la demande du modèle, que rien ne vérifie.",
            'With no "demand" section, the network is judged on the model’s own demand, which nothing '
            "checks.",
        )
    yield from _listing(
        plan.network.links.ids,
        plan.refused_connections,
        "Rôle de branchement refusé, car la conduite en alimente d’autres : {ids}.",
        "Role of connection refused, since the pipe feeds others: {ids}.",
    )


def _run_notes(solved: Solved, analysis: Analysis) -> Iterator[Text]:
    plan, run = solved.plan, analysis.run
    nodes, links = plan.network.nodes, plan.network.links
    if run.failed_at_s is not None:
        yield Text(
            "Le modèle soumis ne converge plus à {t}, après la pointe. Les pas suivants ne sont pas "
            "utilisés.",
            "The submitted model stops converging at {t}, after the peak. Later steps are not used.",
            t=clock(run.failed_at_s),
        )
    if run.dry_tanks:
        yield Text(
            "Dans le modèle soumis, un réservoir se vide : {tanks}.",
            "In the submitted model a tank runs dry: {tanks}.",
            tanks=some([f"{nodes.ids[tank]} ({clock(time_s)})" for tank, time_s in run.dry_tanks.items()]),
        )
    if not run.residuals.accepted:
        yield Text(
            "Le modèle soumis est résolu grossièrement ({q} l/s, {h} m d’écart) : resserrez son option "
            "ACCURACY.",
            "The submitted model is solved loosely (residuals of {q} l/s and {h} m): tighten its ACCURACY "
            "option.",
            q=run.residuals.mass_l_s,
            h=run.residuals.head_m,
        )
    yield from _listing(
        nodes.ids,
        nodes.is_junction & ~analysis.peak.supplied & ~plan.delivery,
        "Nœuds sans demande ni alimentation, non jugés : {ids}.",
        "Nodes with no demand and no supply, not judged: {ids}.",
    )
    yield from _listing(
        links.ids,
        links.is_pipe
        & np.where(plan.role == "adduction", standby(plan, analysis), ~analysis.peak.solution.is_open),
        "Conduites fermées ou de secours, dont la vitesse n’est pas jugée : {ids}.",
        "Closed or standby pipes, whose velocity is not judged: {ids}.",
    )


def _listing(ids: tuple[str, ...], mask: Mask, fr: str, en: str) -> Iterator[Text]:
    if mask.any():
        yield Text(fr, en, ids=some([ids[i] for i in np.flatnonzero(mask)]))
