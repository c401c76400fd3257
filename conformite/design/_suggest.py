"""From a submission to a proposal: change, write the files, check them in full, and go round again."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from conformite.derogations import draft_requests, requests_yaml
from conformite.design import _works
from conformite.design._account import Draft, account
from conformite.design._indoor import resized_sections
from conformite.design._market import Market
from conformite.design._obstacles import PIPE_FACTS
from conformite.design._pipes import PipeConstraints, choose_pipes
from conformite.design._problem import GIVEN_UP_M
from conformite.design._proposal import Proposal
from conformite.design._requirements import CheckedDesign
from conformite.design._revision import revised_files
from conformite.design._sizing import Progress
from conformite.design._tanks import grown_tanks
from conformite.engine import Finding
from conformite.hydraulics import exported
from conformite.pipeline import examine
from conformite.rulebook import Rulebook
from conformite.study import Price, Submission, TradePipe, load_files
from conformite.study.editing import Edit
from conformite.text import Lang

# The sizing works on a simplified model. Where the full check then finds a miss, it sizes again with a
# margin.
_MARGINS = (0.0, 0.003, 0.01, 0.03)
_SHARES_OF_TIME = (0.6, 0.2, 0.1, 0.1)
_MOST_PLAIN_ROUNDS = 3
_UNMET = ("fail", "missing_data", "manual")
PROPOSAL, REQUESTS = "proposal.json", "derogations.yaml"


@dataclass(frozen=True)
class SuggestOptions:
    lang: Lang
    limit_s: float
    prices: Sequence[Price] | None = None
    replace_existing: bool = False


def suggest_design(
    submission: Submission, book: Rulebook, options: SuggestOptions, progress: Progress = lambda _: None
) -> tuple[Proposal, dict[str, bytes]]:
    """The proposal, and the files of its folder."""
    work = _Work(submission, book, options)
    start = work.draft((), {}, {})
    draft = work.with_plain_changes(start, network_settled=False)
    if start.checked.sizable and draft.checked.sizable:
        draft = work.with_pipes(start.checked, draft, progress)
    proposal = account(start, draft, work.market, existing_stay=not options.replace_existing)
    files = dict(draft.submission.files)
    if draft.submission.network and not draft.submission.model_file:
        files["network.inp"] = exported(draft.submission.network)[0]
    project, pack = submission.study.project, book.packs[0]
    if requests := list(
        draft_requests(
            draft.checked.result.rules, pack, project.reference or project.name[:100], project.name
        )
    ):
        files[REQUESTS] = (requests_yaml(requests, pack, options.lang) + "\n").encode()
    written = proposal.model_dump_json(indent=1, context={"lang": options.lang}) + "\n"
    return proposal, {PROPOSAL: written.encode()} | files


class _Work:
    def __init__(self, submission: Submission, book: Rulebook, options: SuggestOptions) -> None:
        self._submission, self._book, self._options = submission, book, options
        self.market = Market(options.prices or submission.study.prices)

    def draft(
        self, edits: tuple[Edit, ...], pipes: dict[str, TradePipe], volumes_m3: dict[str, float]
    ) -> Draft:
        files, notes = revised_files(self._submission, edits, pipes, volumes_m3, self._options.lang)
        submission = load_files(files)
        checked = CheckedDesign(*examine(submission, self._book), self._book.packs[0], submission.study)
        return Draft(edits, pipes, volumes_m3, submission, checked, notes)

    def with_plain_changes(self, draft: Draft, *, network_settled: bool) -> Draft:
        for _ in range(_MOST_PLAIN_ROUNDS):
            study, checked = draft.submission.study, draft.checked
            growth = grown_tanks(checked, network_settled=network_settled)
            edits = (
                *_works.fittings(study, checked),
                *growth.edits,
                *resized_sections(study, checked, self.market, network_settled=network_settled),
            )
            if not edits and not growth.volumes_m3:
                break
            changed = self.draft(draft.edits + edits, draft.pipes, draft.volumes_m3 | growth.volumes_m3)
            draft = replace(changed, sized=draft.sized, pipes_kept=draft.pipes_kept)
        return draft

    def with_pipes(self, start: CheckedDesign, draft: Draft, progress: Progress) -> Draft:
        """The best round. If that breaks what held, the lines that fill tanks stay as they came, or all."""
        best = min(
            self._rounds(start, draft, progress), key=lambda tried: _badness(tried.checked, draft.checked)
        )
        ways, index = start.scheme.ways, start.solved.plan.network.links.index
        others = {
            name: pipe for name, pipe in best.pipes.items() if ways.sector[index[name]] not in ways.filled
        }
        found = [self.with_plain_changes(best, network_settled=True)]
        for pipes in (others, {}):
            if not _broken(found[-1].checked, draft.checked):
                break
            kept = replace(self.draft(draft.edits, pipes, draft.volumes_m3), pipes_kept=True)
            if pipes and best.sized:
                kept = replace(kept, sized=replace(best.sized, exact=frozenset()))
            found.append(self.with_plain_changes(kept, network_settled=True))
        return min(found, key=lambda tried: _badness(tried.checked, draft.checked))

    def _rounds(self, start: CheckedDesign, draft: Draft, progress: Progress) -> list[Draft]:
        """With more and more margin, each from the flows and pressures of the last."""
        constraints, ids = (
            PipeConstraints(start, self.market, self._options.replace_existing),
            start.solved.plan.network.links.ids,
        )
        rounds: list[Draft] = []
        now, highest_mce, done = draft.checked, draft.checked.column("highest_pressure_mce"), 0.0
        for margin, share in zip(_MARGINS, _SHARES_OF_TIME, strict=True):

            def own_progress(part: float, done: float = done, share: float = share) -> None:
                progress(done + share * part)

            pipes, sized = choose_pipes(
                constraints, now, highest_mce, margin, share * self._options.limit_s, own_progress
            )
            tried = self.draft(
                draft.edits, {ids[link]: pipe for link, pipe in pipes.items()}, draft.volumes_m3
            )
            rounds.append(replace(tried, sized=replace(sized, exact=frozenset()) if margin else sized))
            done += share
            if tried.checked.sizable:
                now = tried.checked
                highest_mce = np.fmax(now.column("highest_pressure_mce"), highest_mce if rounds[1:] else 0)
                if not now.solved.flaws and not any(_is_near(*miss) for miss in _misses(now)):
                    break
        return rounds


def _misses(checked: CheckedDesign) -> list[tuple[str, Finding]]:
    """The findings that a choice of pipes answers for, with their rules."""
    return [
        (rule.id, finding)
        for rule in checked.held
        for finding in checked.result.rule(rule.id).findings
        if finding.gap is not None
        and finding.fact in PIPE_FACTS
        and (finding.status == "fail" or rule.id == "fire.normal-service")
    ]


def _is_near(rule: str, finding: Finding) -> bool:
    """Whether another round may mend it. Which nodes `pressure.transit` spares changes with the pipes."""
    return (
        finding.fact != "peak_pressure_mce" or rule == "pressure.transit" or (finding.gap or 0) < GIVEN_UP_M
    )


def _broken(checked: CheckedDesign, before: CheckedDesign) -> set[str]:
    """The mandatory rules that held and no longer do."""
    return {
        rule.id
        for rule in checked.result.rules
        if rule.level == "mandatory"
        and rule.status in _UNMET
        and before.result.rule(rule.id).status not in _UNMET
    }


def _badness(checked: CheckedDesign, before: CheckedDesign) -> tuple[bool, int, int]:
    """A design that cannot be solved is the worst. No mend makes up for a rule that is newly broken."""
    if not checked.sizable:
        return True, 0, 0
    return False, len(_broken(checked, before)), len(checked.solved.flaws) + len(_misses(checked))
