"""What runs in the child process: the same work as the command line's, and the printing.

No database here.
"""

import datetime
import io
import json
import zipfile
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from conformite._errors import InputError, Problem, quoted, refuse
from conformite.derogations import Derogation, Recorded, Review
from conformite.design import (
    Carried,
    DecidedRevision,
    Revision,
    SuggestOptions,
    carried_over,
    compare_revisions,
    lapsed_rejections,
    suggest_design,
)
from conformite.keys import read_identity
from conformite.pipeline import input_files, judge
from conformite.report import Conclusion
from conformite.report.figures import network_figures
from conformite.report.pages import render_template
from conformite.report.workbook import result_workbook
from conformite.result import Result
from conformite.rulebook import Rulebook, load_rulebook
from conformite.signing import PdfSettings, read_rulings, signed_derogation, signed_report
from conformite.study import Bundle, Submission, load_bundle, memory_bundle, zip_bundle
from conformite.text import Lang, Text, in_each_language, languages

Stage = Callable[[str], None]
REPORT, OUTCOME = "report.pdf", "outcome.json"


@dataclass(frozen=True)
class PdfOrder:
    pkcs12: bytes
    lang: Lang
    paper: Literal["letter", "a4"]
    timestamp_url: str | None = None

    def settings(self) -> PdfSettings:
        return PdfSettings(read_identity(self.pkcs12, "key"), self.lang, self.paper, self.timestamp_url)


@dataclass(frozen=True)
class Official:
    number: str
    verify_url: str
    conclusion: Conclusion
    granted_since: tuple[str, ...]  # the derogations that came after the decision


@dataclass(frozen=True)
class Earlier:
    """The revision before. `results` holds its JSON by language, if it has been checked."""

    number: int
    files: Mapping[str, bytes]
    zone: str | None
    results: Mapping[str, bytes]


@dataclass(frozen=True)
class Precedent:
    """An earlier revision on which a reviewer made decisions."""

    number: int
    files: Mapping[str, bytes]
    zone: str | None
    decisions: tuple[Recorded, ...]


@dataclass(frozen=True)
class Order:
    """`derogations` are the register's signed decisions, and `roots` the certificates that signed them."""

    files: Mapping[str, bytes]
    zone: str | None
    packs: tuple[str, ...]
    pdf: PdfOrder
    date: datetime.date
    reference: str | None
    derogations: Mapping[str, bytes]
    roots: bytes
    revoked: tuple[str, ...]
    decisions: tuple[Recorded, ...]
    precedents: tuple[Precedent, ...]
    last_words: tuple[Recorded, ...]  # on each subject, over the earlier revisions
    official: Official | None
    earlier: Earlier | None


@dataclass(frozen=True)
class ProposalOrder:
    files: Mapping[str, bytes]
    zone: str | None
    options: SuggestOptions


def _bundle(files: Mapping[str, bytes]) -> Bundle:
    name, data = next(iter(files.items()))
    zipped = len(files) == 1 and name.lower().endswith(".zip")
    return zip_bundle(data, name) if zipped else memory_bundle(files)


def _loaded(files: Mapping[str, bytes], zone: str | None) -> Submission:
    return load_bundle(_bundle(files), zone)


def submission_of(order: Order) -> Submission:
    submission = _loaded(order.files, order.zone)
    stated = submission.study.project.reference
    if order.reference and stated not in (None, order.reference):
        why = Text(
            "The study has the reference {a}, and the project {b}.",
            a=quoted(stated),
            b=quoted(order.reference),
        )
        raise InputError(Problem(why, next(iter(submission.files)), field="project.reference"))
    return submission


def check(order: Order, stage: Stage) -> dict[str, bytes]:
    stage("checking")
    submission, book = submission_of(order), load_rulebook(order.packs)
    carried = _carried(order, submission, book)
    decisions = (*order.decisions, *(each.decision for each in carried))
    signer = order.official.conclusion.reviewer if order.official else None
    decided = replace(
        read_rulings(order.derogations, order.roots, revoked=order.revoked),
        review=Review.of(decisions, signer),
    )
    result = judge(submission, book, order.date, decided)
    if lapsed := lapsed_rejections(result, order.last_words):
        result = result.model_copy(update={"review": Review.of(decisions, signer, lapsed)})
    stage("printing")
    files, message = _renderings(result, order.pdf.lang), None
    if order.earlier:
        files |= _comparisons(order.earlier, Revision("", result, submission), order.packs)
    try:
        files[REPORT] = _report(result, input_files(submission, book, decided), order)
    except InputError as error:
        # Not acceptable, no Pango, or no timestamp: the result stands without its PDF.
        message = error.problems[0].message
    outcome = {
        "verdict": result.verdict,
        "scope": result.scope,
        "carried": {each.decision.subject: (each.decision.carried_from, each.made_on) for each in carried},
        "used": _used(result),
        "message": message and in_each_language(message.render),
    }
    return files | {OUTCOME: json.dumps(outcome).encode()}


def _carried(order: Order, submission: Submission, book: Rulebook) -> list[Carried]:
    def unreviewed(each: Submission) -> Result:
        return judge(each, book, order.date)

    earlier = []
    for old in order.precedents:
        with suppress(InputError):  # files that this release refuses show nothing to be unchanged
            bundle = _bundle(old.files)
            earlier.append(
                DecidedRevision(old.number, load_bundle(bundle, old.zone), bundle, old.decisions, unreviewed)
            )
    new = DecidedRevision(0, submission, _bundle(order.files), order.decisions, unreviewed)
    return list(carried_over(new, earlier))


def _report(result: Result, inputs: Mapping[str, Mapping[str, bytes]], order: Order) -> bytes:
    settings, official = order.pdf.settings(), order.official
    if official is None:
        return signed_report(result, inputs, settings)
    unseen = tuple(number for number in _used(result) if number in official.granted_since)
    if unseen and official.conclusion.outcome == "accepted":
        raise refuse(
            Text(
                "Compliance rests on {n}, granted after the decision, so the study was not accepted. "
                "Decide again.",
                n=unseen,
            )
        )
    return signed_report(
        result,
        inputs,
        settings,
        number=official.number,
        verify_url=official.verify_url,
        conclusion=official.conclusion,
    )


def _used(result: Result) -> list[str]:
    return [use.derogation.number for use in result.derogations if use.used]


def _renderings(result: Result, lang: Lang) -> dict[str, bytes]:
    """Pages are served from these, so that the web process never handles a network."""
    files = {"result.xlsx": result_workbook(result, lang)}
    brief = result.model_copy(update={"hydraulics": None, "fire_map": None})
    for each in languages():
        files[f"result.{each}.json"] = result.to_json(each).encode()
        files[f"brief.{each}.json"] = brief.model_dump_json(context={"lang": each}).encode()
        figures = network_figures(result, each)
        files[f"figures.{each}.html"] = render_template(
            "web/figures.html", each, result=result, figures=figures
        ).encode()
    return files


def _comparisons(earlier: Earlier, now: Revision, packs: tuple[str, ...]) -> dict[str, bytes]:
    try:
        submission = _loaded(earlier.files, earlier.zone)
        judged = None if earlier.results else judge(submission, load_rulebook(packs), now.result.date)
    except InputError:
        return {}
    files = {}
    for lang in languages():
        result = judged or Result.model_validate_json(earlier.results[lang])
        comparison = compare_revisions(Revision(str(earlier.number), result, submission), now)
        files[f"comparison.{lang}.json"] = comparison.model_dump_json(context={"lang": lang}).encode()
    return files


def proposal(order: ProposalOrder, stage: Stage) -> dict[str, bytes]:
    stage("searching")
    found, folder = suggest_design(_loaded(order.files, order.zone), load_rulebook(), order.options)
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as written:
        for name, data in folder.items():
            written.writestr(name, data)
    files = {
        f"proposal.{lang}.json": found.model_dump_json(context={"lang": lang}).encode()
        for lang in languages()
    }
    outcome = {"verdict": found.verdict, "message": None}
    return files | {"proposal.zip": archive.getvalue(), OUTCOME: json.dumps(outcome).encode()}


def decision(order: tuple[Derogation, PdfOrder], _stage: Stage) -> dict[str, bytes]:
    derogation, pdf = order
    return {"decision.pdf": signed_derogation(derogation, load_rulebook().packs[0], pdf.settings())}
