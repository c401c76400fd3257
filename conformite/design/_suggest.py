"""From a submission to a proposal: change, write the files, check them in full, and go round again."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from conformite._check import Rulebook, examine
from conformite._text import Lang
from conformite.derogations._requests import draft_requests, requests_yaml
from conformite.design import _works
from conformite.design._account import Draft, account
from conformite.design._demands import Checked
from conformite.design._indoor import resized_sections
from conformite.design._market import Market
from conformite.design._obstacles import PRESSURES, VELOCITIES
from conformite.design._pipes import Brief, choose_pipes
from conformite.design._problem import GIVEN_UP_M
from conformite.design._proposal import Proposal
from conformite.design._revision import revised_files
from conformite.design._sizing import Progress
from conformite.hydraulics._export import exported
from conformite.study._catalogue import TradePipe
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


def suggest(
    submission: Submission, book: Rulebook, wishes: Wishes, progress: Progress = lambda _: None
) -> tuple[Proposal, dict[str, bytes]]:
    """The proposal, and the files of its folder."""
    work = _Work(submission, book, wishes)
    start = work.draft((), {})
    draft = work.with_plain_changes(start, network_settled=False)
    if start.checked.sizable:
        draft = work.with_plain_changes(work.with_pipes(start.checked, draft, progress), network_settled=True)
    proposal = account(start, draft, work.market, existing_stay=not wishes.replace_existing)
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


class _Work:
    def __init__(self, submission: Submission, book: Rulebook, wishes: Wishes) -> None:
        self._submission, self._book, self._wishes = submission, book, wishes
        self.market = Market(wishes.prices or submission.study.prices)

    def draft(self, edits: tuple[Edit, ...], pipes: dict[str, TradePipe]) -> Draft:
        files, notes = revised_files(self._submission, edits, pipes, self._wishes.lang)
        submission = load_files(files)
        return Draft(
            edits, pipes, submission, Checked(*examine(submission, self._book), self._book.packs[0]), notes
        )

    def with_plain_changes(self, draft: Draft, *, network_settled: bool) -> Draft:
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

    def with_pipes(self, start: Checked, draft: Draft, progress: Progress) -> Draft:
        """The round that misses least, and of those the first, which had the least margin."""
        brief, ids = (
            Brief(start, self.market, self._wishes.replace_existing),
            start.solved.plan.network.links.ids,
        )
        rounds: list[Draft] = []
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
            if tried.checked.sizable:
                now = tried.checked
                highest_mce = np.fmax(now.column("highest_pressure_mce"), highest_mce if rounds[1:] else 0)
            if not _misses(tried.checked, near=True):
                break
        best = min(rounds, key=lambda tried: _misses(tried.checked))
        # The design as it came is better than one that the solver cannot carry.
        return best if best.checked.sizable else draft


def _misses(checked: Checked, *, near: bool = False) -> float:
    """How many findings a choice of pipes answers for; with `near`, only those that a margin may mend."""
    if not checked.sizable:
        return np.inf
    held = {rule.id for rule in checked.held()}
    return len(checked.solved.flaws) + sum(
        finding.gap is not None
        and (not near or finding.fact != "peak_pressure_mce" or finding.gap < GIVEN_UP_M)
        and (
            (rule.id in held and finding.fact in _SIZED_FOR)
            or rule.id in ("pressure.pipe-rating", "adduction.capacity")
        )
        for rule in checked.result.rules
        for finding in rule.findings
    )
