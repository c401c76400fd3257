"""A report's attached inputs, judged again and set beside its result."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from conformite._errors import InputError
from conformite._version import __version__
from conformite.derogations import Rulings
from conformite.engine import Finding, Pack, RuleResult
from conformite.hydraulics import solver_version
from conformite.pipeline import judge
from conformite.report import STATUSES, VERDICTS, ReportInfo
from conformite.result import PackInfo, Result
from conformite.rulebook import Rulebook, packs_with, shipped_packs, with_overlay
from conformite.signing._derogations import read_rulings
from conformite.signing._verification import Outcome, Recomputation
from conformite.study import load_files
from conformite.text import Text, formula, some

# Another machine's solver may differ in the last digits.
_SHARE, _FLOOR = 1e-4, 1e-3
_ABSENT = Text("no such rule")


def recompute_report(
    info: ReportInfo, attachments: dict[str, bytes], signed: Result, packs: Sequence[str]
) -> Recomputation:
    """`packs` are the folders of the packs that the report used and that are not shipped."""
    book = rulebook_of(signed, packs)
    try:
        again = judge_again(info, attachments, signed, book)
    except InputError as error:
        verdict, differences = None, list(_refusals(error))
        foreign = []
    else:
        verdict, differences = again.verdict, list(_differences(signed, again))
        foreign = list(_other_project(signed, again))
    foreign += _other_files(signed, info.files(attachments)["submission"])
    ours = {pack.manifest.name: pack for pack in book.packs}
    corrected = any(
        _is_corrected(pack, ours[pack.name]) for pack in signed.provenance.packs if pack.name in ours
    )
    then, now = (
        _software(signed.provenance.version, signed.provenance.solver),
        _software(__version__, solver_version()),
    )
    notes = list(_pack_notes(signed, ours))
    if then != now:
        notes.append(_changed(Text("Software"), then, now))

    outcome: Outcome
    if not differences and not foreign:
        outcome = "same"
    elif foreign or not (corrected or then != now):
        outcome = "mismatch"
    else:
        outcome = "verdict_stands" if verdict == signed.verdict else "verdict_changed"
    return Recomputation(
        same=outcome == "same",
        differences=(*foreign, *differences),
        notes=tuple(notes),
        rules_corrected=corrected,
        software_changed=then != now,
        verdict=verdict,
        outcome=outcome,
    )


def rulebook_of(signed: Result, packs: Sequence[str] = ()) -> Rulebook:
    """Today's edition of the shipped packs that a report used, and those in the folders `packs`."""
    shipped = [pack.name for pack in signed.provenance.packs if pack.name in shipped_packs()]
    return Rulebook(packs_with((*shipped, *packs)))


def judge_again(info: ReportInfo, attachments: dict[str, bytes], signed: Result, book: Rulebook) -> Result:
    """With the report's date, overlay, derogations and review. It may refuse inputs that were once usable."""
    files = info.files(attachments)
    for name, data in files["overlay"].items():
        book = with_overlay(book, data, name)
    submission = load_files(files["submission"], signed.project.zone)
    return judge(submission, book, signed.date, _rulings(info, files, signed))


def _rulings(info: ReportInfo, files: dict[str, dict[str, bytes]], signed: Result) -> Rulings:
    """Signers are judged as they were then, by the certificates that the report trusted.

    Only a report that saw the register knows whether a derogation is revoked.
    """
    revoked = None
    if any(use.revoked is not None for use in signed.derogations):
        revoked = [use.derogation.number for use in signed.derogations if use.revoked]
    roots = b"".join(files["trust"].values())
    found = read_rulings(files["derogation"], roots, revoked=revoked, moment=info.issued_at)
    return replace(found, review=signed.review)


def _software(release: str, solver: str) -> str:
    return f"conformite {release}, {solver}"


def _is_corrected(used: PackInfo, ours: Pack) -> bool:
    return (used.edition, used.sha256) != (ours.manifest.edition, ours.sha256)


def _pack_notes(signed: Result, ours: Mapping[str, Pack]) -> Iterator[Text]:
    for pack in signed.provenance.packs:
        if pack.name not in ours:
            yield Text("The rule pack {p} is not here (--pack); its rules are not compared.", p=pack.name)
        elif _is_corrected(pack, ours[pack.name]):
            yield Text(
                "The rules have been corrected since this report. The rule pack {p} differs: {a} in the "
                "report, {b} here.",
                p=pack.name,
                a=f"{pack.edition} ({pack.sha256[:12]})",
                b=f"{ours[pack.name].manifest.edition} ({ours[pack.name].sha256[:12]})",
            )


def _refusals(error: InputError) -> Iterator[Text]:
    yield Text("Verdict: none here, since this release refuses the attached files.")
    yield from (problem.text() for problem in error.problems)


def _other_files(signed: Result, attached: Mapping[str, bytes]) -> Iterator[Text]:
    """No correction of the rules explains this, nor another project."""
    named = {file.name: file.sha256 for file in signed.provenance.inputs}
    if named != {name: hashlib.sha256(data).hexdigest() for name, data in attached.items()}:
        yield Text("The attached files are not those that the report names.")


def _other_project(signed: Result, again: Result) -> Iterator[Text]:
    if signed.project != again.project:
        before, now = (tuple(filter(None, dict(result.project).values())) for result in (signed, again))
        yield _changed(Text("Project"), before, now)


def _differences(signed: Result, again: Result) -> Iterator[Text]:
    if signed.verdict != again.verdict:
        yield _changed(Text("Verdict"), VERDICTS[signed.verdict], VERDICTS[again.verdict])
    if signed.scope != again.scope:
        yield _changed(Text("Scope"), signed.scope, again.scope)
    before, now = (tuple(file.name for file in result.provenance.inputs) for result in (signed, again))
    if before != now:
        yield _changed(Text("Files read"), before, now)
    yield from _new_rules(signed, again)
    rules, packs = {rule.id: rule for rule in again.rules}, {pack.name for pack in again.provenance.packs}
    for rule in (rule for rule in signed.rules if rule.pack in packs):
        other = rules.get(rule.id)
        if other is None or other.status != rule.status:
            yield _changed(rule.id, STATUSES[rule.status], _standing(other) if other else _ABSENT)
        elif elements := _differing(rule.findings, other.findings):
            yield Text("{r}: other findings ({e})", r=rule.id, e=some(elements))
    for name, value in signed.quantities.items():
        if not _alike(value, again.quantities.get(name)):
            yield _changed(name, value, again.quantities.get(name))


def _new_rules(signed: Result, again: Result) -> Iterator[Text]:
    known, packs = {rule.id for rule in signed.rules}, {pack.name for pack in signed.provenance.packs}
    for rule in again.rules:
        if rule.pack in packs and rule.id not in known and rule.status not in ("pass", "not_applicable"):
            yield _changed(rule.id, _ABSENT, _standing(rule))


def _standing(rule: RuleResult) -> Text:
    if elements := elements_of(rule):
        return formula("{s} ({e})", s=STATUSES[rule.status], e=some(elements))
    return STATUSES[rule.status]


def elements_of(rule: RuleResult) -> tuple[str, ...]:
    """The elements that give a rule its status."""
    return tuple(dict.fromkeys(f.element for f in rule.findings if f.element and f.status == rule.status))


def _differing(signed: Sequence[Finding], again: Sequence[Finding]) -> list[str | None]:
    before, now = (
        {(f.element, f.fact, f.comparison, f.status): f for f in found} for found in (signed, again)
    )
    return list(
        dict.fromkeys(
            key[0]
            for key in before | now
            if key not in before
            or key not in now
            or not (_alike(before[key].value, now[key].value) and _alike(before[key].limit, now[key].limit))
        )
    )


def _alike(a: object, b: object) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=_SHARE, abs_tol=_FLOOR)
    return a == b


def _changed(what: object, before: object, now: object) -> Text:
    return Text("{w}: {a} in the report, {b} here.", w=what, a=before, b=now)
