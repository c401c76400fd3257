"""From a submission to a proposal: change, write the files, check them in full, and go round again."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from conformite._check import Rulebook, examine
from conformite._text import Lang, Text, some
from conformite.derogations._requests import draft_requests, requests_yaml
from conformite.design import _bill, _works
from conformite.design._comparison import changed_findings
from conformite.design._demands import Checked
from conformite.design._indoor import resized_sections
from conformite.design._market import RELATIVE_COST, Market
from conformite.design._obstacles import PRESSURES, VELOCITIES, obstacles
from conformite.design._pipes import Brief, choose_pipes
from conformite.design._pressure_breaks import pressure_breaks
from conformite.design._proposal import Proposal
from conformite.design._revision import revised_files
from conformite.design._sizing import Progress, Sized
from conformite.hydraulics._export import exported
from conformite.study._catalogue import TradePipe, trade_pipes
from conformite.study._editor import Edit
from conformite.study._prices import Price
from conformite.study._submission import Submission, load_files

# The sizing works on a simplified model. Where the full check then finds a miss, it sizes again with a
# margin.
_MARGINS = (0.0, 0.003, 0.01, 0.03)
_SHARES_OF_TIME = (0.6, 0.2, 0.1, 0.1)
_MOST_PLAIN_ROUNDS = 3
_SIZED_FOR = (*PRESSURES, *VELOCITIES, "available_flow_m3_h", "fire_pressure_mce", "flow_pressure_bar")
PROPOSAL, REQUESTS = "proposal.json", "derogations.yaml"


@dataclass(frozen=True)
class Wishes:
    lang: Lang
    limit_s: float
    prices: Sequence[Price] | None = None
    replace_existing: bool = False


@dataclass(frozen=True)
class _Draft:
    """The changes so far, and the files that hold them as the check read and judged them."""

    edits: tuple[Edit, ...]
    pipes: dict[str, TradePipe]
    submission: Submission
    checked: Checked
    notes: tuple[Text, ...]
    sized: Sized | None = None


def suggest(
    submission: Submission, book: Rulebook, wishes: Wishes, progress: Progress = lambda _: None
) -> tuple[Proposal, dict[str, bytes]]:
    """The proposal, and the files of its folder."""
    work = _Work(submission, book, wishes)
    start = work.draft((), {})
    draft = work.with_plain_changes(start, network_settled=False)
    if _sizable(start.checked):
        draft = work.with_plain_changes(work.with_pipes(start.checked, draft, progress), network_settled=True)
    proposal = _proposal(start, draft, work.market, wishes)
    files = dict(draft.submission.files)
    if draft.submission.network and not draft.submission.model_file:
        files["network.inp"] = exported(draft.submission.network)[0]
    project, pack = submission.study.project, book.packs[0]
    if requests := list(
        draft_requests(
            draft.checked.result.rules, pack, project.reference or project.name[:100], project.name
        )
    ):
        files[REQUESTS] = (requests_yaml(requests, pack, wishes.lang) + "\n").encode()
    written = proposal.model_dump_json(indent=1, context={"lang": wishes.lang}) + "\n"
    return proposal, {PROPOSAL: written.encode()} | files


def _sizable(checked: Checked) -> bool:
    """Outside the system's scope no rule holds the pressures of the peak, and nothing may be narrowed."""
    solved = checked.facts.solved
    return bool(solved and solved.analysis and "system" in checked.result.scope)


class _Work:
    def __init__(self, submission: Submission, book: Rulebook, wishes: Wishes) -> None:
        self._submission, self._book, self._wishes = submission, book, wishes
        self.market = Market(wishes.prices or submission.study.prices)

    def draft(self, edits: tuple[Edit, ...], pipes: dict[str, TradePipe]) -> _Draft:
        files, notes = revised_files(self._submission, edits, pipes, self._wishes.lang)
        submission = load_files(files)
        return _Draft(
            edits, pipes, submission, Checked(*examine(submission, self._book), self._book.packs[0]), notes
        )

    def with_plain_changes(self, draft: _Draft, *, network_settled: bool) -> _Draft:
        for _ in range(_MOST_PLAIN_ROUNDS):
            study, checked = draft.submission.study, draft.checked
            edits = (
                *_works.fittings(study, checked),
                *_works.storage(study, draft.submission.network, checked),
                *resized_sections(study, checked, self.market, network_settled=network_settled),
            )
            if not edits:
                break
            draft = replace(self.draft(draft.edits + edits, draft.pipes), sized=draft.sized)
        return draft

    def with_pipes(self, start: Checked, draft: _Draft, progress: Progress) -> _Draft:
        """The round that misses least, and of those the first, which had the least margin."""
        brief, ids = (
            Brief(start, self.market, self._wishes.replace_existing),
            start.solved.plan.network.links.ids,
        )
        rounds: list[_Draft] = []
        now, highest_mce, done = draft.checked, draft.checked.column("highest_pressure_mce"), 0.0
        for margin, share in zip(_MARGINS, _SHARES_OF_TIME, strict=True):

            def own_progress(part: float, done: float = done, share: float = share) -> None:
                progress(done + share * part)

            pipes, sized = choose_pipes(
                brief, now, highest_mce, margin, share * self._wishes.limit_s, own_progress
            )
            tried = self.draft(draft.edits, {ids[link]: pipe for link, pipe in pipes.items()})
            rounds.append(replace(tried, sized=replace(sized, exact=frozenset()) if margin else sized))
            done += share
            if _sizable(tried.checked):
                now = tried.checked
                highest_mce = np.fmax(now.column("highest_pressure_mce"), highest_mce if rounds[1:] else 0)
            if not _misses(tried.checked, near=True):
                break
        best = min(rounds, key=lambda tried: _misses(tried.checked))
        # The design as it came is better than one that the solver cannot carry.
        return best if _sizable(best.checked) else draft


def _misses(checked: Checked, *, near: bool = False) -> float:
    """How many findings a choice of pipes answers for; with `near`, only those that a margin may mend."""
    if not _sizable(checked):
        return np.inf
    held = {rule.id for rule in checked.held()}
    return len(checked.solved.flaws) + sum(
        finding.gap is not None
        and (not near or finding.fact != "peak_pressure_mce" or finding.gap < 1)
        and (
            (rule.id in held and finding.fact in _SIZED_FOR)
            or rule.id in ("pressure.pipe-rating", "adduction.capacity")
        )
        for rule in checked.result.rules
        for finding in rule.findings
    )


def _proposal(start: _Draft, draft: _Draft, market: Market, wishes: Wishes) -> Proposal:
    before, after = (
        _bill.parts_of(d.submission.study, d.checked.facts.solved.plan if d.checked.facts.solved else None)
        for d in (start, draft)
    )
    bill, optimal = tuple(_bill.bill(before, after, market)), draft.sized and draft.sized.optimal
    findings = list(changed_findings(start.checked.result, draft.checked.result))
    return Proposal(
        verdict=draft.checked.result.verdict,
        verdict_before=start.checked.result.verdict,
        optimal=optimal,
        sound=draft.checked.result.rule("model.integrity").status != "missing_data",
        changes=tuple(_bill.changes(before, after)),
        bill=bill,
        relative_cost=not market.prices,
        cost_before=round(sum(article.before * (article.price or 0) for article in bill), 2),
        cost_after=round(sum(article.after * (article.price or 0) for article in bill), 2),
        mended=tuple(changed for changed in findings if changed.state == "mended"),
        new=tuple(changed for changed in findings if changed.state == "new"),
        obstacles=tuple(
            obstacles(
                draft.checked,
                exact=draft.sized.exact if draft.sized else frozenset(),
                existing_stay=not wishes.replace_existing,
            )
        ),
        pressure_breaks=tuple(pressure_breaks(draft.checked)) if _sizable(draft.checked) else (),
        notes=(*_notes(start, draft, market), *draft.notes),
    )


def _notes(start: _Draft, draft: _Draft, market: Market) -> Iterator[Text]:
    solved, study = draft.checked.facts.solved, start.submission.study
    if not market.prices:
        yield RELATIVE_COST
    if solved and draft.sized is None:
        yield Text(
            "Les conduites du réseau n’ont pas été choisies : il faut le système dans le périmètre, et un "
            "modèle qui se calcule avant comme après.",
            "The network’s pipes were not chosen: that takes the system in the scope, and a model that "
            "solves both before and after.",
        )
    for flaw in solved.flaws[:5] if solved else ():
        yield Text("{e}{m}", "{e}{m}", e=f"{flaw.element} · " if flaw.element else "", m=flaw.message)
    if draft.sized:
        yield from _sizing_notes(start.checked, draft.sized, draft)
    if study.declared and (draft.pipes or draft.edits):
        yield Text(
            "Les résultats annoncés par l’étude (declared) sont restés tels quels : mettez-les à jour.",
            "The study’s declared figures were left as they were: bring them up to date.",
        )


def _sizing_notes(start: Checked, sized: Sized, draft: _Draft) -> Iterator[Text]:
    plan = start.solved.plan
    if sized.optimal:
        yield Text(
            "Réseau ramifié : aucun choix du catalogue n’est moins cher sous ces limites.",
            "A branched network: no choice from the catalogue is cheaper under these limits.",
        )
    elif sized.exact:
        yield Text(
            "Pour les {n} conduites ramifiées, aucun choix n’est moins cher. Pour les {m} autres, dont le "
            "débit dépend des diamètres, c’est le meilleur choix trouvé.",
            "For the {n} branched pipes, no choice is cheaper. For the other {m}, whose flow depends on the "
            "diameters, this is the best choice found.",
            n=len(sized.exact),
            m=len(sized.choices) - len(sized.exact),
        )
    else:
        yield Text(
            "C’est le meilleur choix trouvé ; rien ne prouve qu’il est le moins cher.",
            "This is the best choice found; nothing proves that it is the cheapest.",
        )
    if sized.cut_short:
        yield Text(
            "Le temps a manqué (--time-limit) : un autre essai peut donner un autre résultat.",
            "Time ran out (--time-limit): another run may give another result.",
        )
    yield Text(
        "Au moindre coût, il ne reste aucune marge pour une casse ou une extension. Un ingénieur doit le "
        "relire.",
        "At least cost no margin is left for a burst or an extension. An engineer must review it.",
    )
    if any(not trade_pipes(plan.material[plan.network.links.index[name]]) for name in draft.pipes):
        yield Text(
            "Les conduites sans matériau du catalogue en ont reçu un, et gardent leur rugosité.",
            "Pipes with no catalogue material were given one, and keep their roughness.",
        )
    if start.solved.peak_lacks:
        yield Text(
            "Le débit de pointe est provisoire, faute de : {f}.",
            "The peak flow is provisional, for want of: {f}.",
            f=some([need.field for need in start.solved.peak_lacks]),
        )
