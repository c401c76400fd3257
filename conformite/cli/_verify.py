"""`conformite verify`."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from conformite._clock import today
from conformite._errors import InputError
from conformite.cli import _options as options
from conformite.cli._click import Command, lang, option
from conformite.cli._output import emit, show, tell
from conformite.derogations import expired
from conformite.documents import read_bytes
from conformite.text import Text, formula

if TYPE_CHECKING:
    from conformite.report import ReportInfo
    from conformite.report.terminal import Screen
    from conformite.signing import Recomputation, Verification

_CONCLUSIONS = {
    0: (Text("The document is genuine."), "bold green"),
    1: (Text("Do not rely on this document."), "bold red"),
    3: (Text("The document is intact, but nothing proves who signed it."), "bold yellow"),
}


@click.command(
    cls=Command,
    about=Text(
        "Verify the signature of a report or a derogation.\n\n"
        "Exit code: 0 intact with a trusted signer, 3 intact but not trusted, 1 otherwise, or if the "
        "recomputation fails."
    ),
)
@click.argument("report", type=options.PATH)
@options.trust
@option(
    "--trust-timestamp",
    type=options.PATH,
    multiple=True,
    metavar="CERT",
    about=Text("A certificate that is trusted for timestamps only."),
)
@option(
    "--recompute",
    is_flag=True,
    about=Text(
        "Judge the attached inputs again, and compare. If the rules have been corrected since, only "
        "another verdict fails."
    ),
)
@options.pack
@options.output_format("text", "json")
def verify(
    report: Path,
    trust: Sequence[Path],
    trust_timestamp: Sequence[Path],
    recompute: bool,
    packs: Sequence[str],
    form: str,
) -> int:
    try:
        found = _examine(report, trust, trust_timestamp, recompute, packs)
    except InputError as error:
        tell(error.render(lang()))
        return 1
    if form == "json":
        emit(found.model_dump_json(indent=1, context={"lang": lang()}))
    else:
        show(lambda screen: _draw(screen, found))
    return 1 if found.recomputation and not found.recomputation.holds else _authenticity(found)


def _authenticity(found: "Verification") -> int:
    """The exit code for the document itself, whatever today's rules make of its study."""
    if (
        not found.sound
        or not found.kind
        or (found.recomputation and found.recomputation.outcome == "mismatch")
    ):
        return 1
    return 0 if found.trusted else 3


def _examine(
    path: Path, trust: Sequence[Path], trust_timestamp: Sequence[Path], recompute: bool, packs: Sequence[str]
) -> "Verification":
    from conformite.keys import read_certificates
    from conformite.signing import recompute_report, verify_pdf

    roots, timestamp_roots = (
        [root for file in files for root in read_certificates(read_bytes(file), str(file))]
        for files in (trust, trust_timestamp)
    )
    found = verify_pdf(read_bytes(path), str(path), roots, timestamp_roots)
    if found.report is None:
        return found
    result = found.result(str(path))
    again = recompute_report(found.report, found.attachments, result, packs) if recompute else None
    return found.model_copy(
        update={
            "project": result.project.name,
            "verdict": result.verdict,
            "scope": result.scope,
            "expired_derogations": expired(result.derogations, today()),
            "recomputation": again,
        }
    )


def _draw(screen: "Screen", found: "Verification") -> None:
    screen.table(_rows(found), indent=0)
    for line in (*found.recomputation.notes, *found.recomputation.differences) if found.recomputation else ():
        screen.bullet(line)
    screen.line()
    conclusion, style = _CONCLUSIONS[_authenticity(found)]
    cautions = list(_cautions(found))
    fails = bool(cautions) or bool(found.recomputation and not found.recomputation.holds)
    screen.line(conclusion, style="bold" if fails and style == "bold green" else style)
    if found.recomputation and (since := _since(found.recomputation)):
        screen.line(since, style="bold" if found.recomputation.holds else "bold red")
    for caution in cautions:
        screen.line(caution, style="bold red" if found.outcome == "returned" else "bold yellow")
    if found.kind in ("official", "derogation"):
        screen.line(Text("Offline, a revocation, a reopening or a later report cannot be seen."))
    if found.trusted and found.report and found.report.verify_url:
        screen.line(Text("See {u}", u=found.report.verify_url))


def _cautions(found: "Verification") -> Iterator[Text]:
    """Why a genuine document is still no leave to build."""
    from conformite.report import MEANINGS

    if found.kind == "self_check":
        yield Text("A self-check is not an official report.")
    elif found.kind == "official" and found.outcome != "accepted":
        yield MEANINGS[found.outcome]
    for number in found.expired_derogations:
        yield Text("It rests on the derogation {n}, which has expired.", n=number)
    if found.derogation and not found.derogation.holds_on(today()):
        yield Text("This derogation is not in force today.")


def _since(again: "Recomputation") -> Text | None:
    """What has become of the verdict under other rules or software."""
    from conformite.report import VERDICTS

    if again.outcome == "mismatch" or not (again.rules_corrected or again.software_changed):
        return None
    cause = Text("The software has changed since")
    if again.rules_corrected:
        cause = Text("The rules have been corrected since")
    if again.holds:
        return Text("{c}, and the verdict is still the same.", c=cause)
    if again.verdict is None:
        return Text(
            "{c}, and today the study would be refused as unusable. Mend it, and have it checked again.",
            c=cause,
        )
    return Text(
        "{c}, and today the verdict would be: {v}. Have the study checked again.",
        c=cause,
        v=VERDICTS[again.verdict],
    )


def _rows(found: "Verification") -> Iterator[tuple[object, object]]:
    from conformite.report import KINDS, VERDICTS, covered, unjudged

    yield Text("Intact"), found.intact
    yield Text("Whole file covered"), found.whole_file
    yield (Text("Signer trusted"), found.trusted or Text("no. {why}", why=found.distrust))
    yield (
        Text("Kind", context="of a signed document"),
        KINDS[found.kind] if found.kind else Text("unknown", context="kind of a signed document"),
    )
    if found.signer:
        yield Text("Signer"), f"{found.signer} ({found.issuer})"
        yield Text("Certificate fingerprint"), found.fingerprint
    yield Text("File’s SHA-256"), found.sha256
    if found.timestamp:
        doubt = "" if found.timestamp_trusted else Text("(authority not trusted)")
        yield Text("Timestamp"), formula("{t} {d}", t=found.timestamp, d=doubt)
    if document := found.report or found.derogation:
        yield Text("Number"), document.number
        yield Text("Stated date"), document.issued_at
        yield Text("Project"), found.derogation.project if found.derogation else found.project
    if terms := found.derogation:
        yield Text("Rule"), terms.rule
        yield Text("Extent"), covered(terms)
        yield Text("Validity"), f"{terms.first_day} – {terms.last_day}"
        yield Text("Conditions"), terms.conditions
    if found.report and found.kind == "official":
        yield from _decision(found.report)
    if found.verdict:
        yield Text("Calculation’s verdict"), VERDICTS[found.verdict]
    if found.scope is not None and (left_out := unjudged(found.scope)):
        yield "", left_out
    if found.recomputation:
        yield Text("Same result when recomputed"), found.recomputation.same


def _decision(report: "ReportInfo") -> Iterator[tuple[object, object]]:
    from conformite.report import OUTCOMES

    if (conclusion := report.conclusion) is None:
        yield Text("Decision"), Text("none in this report")
        return
    yield Text("Decision"), OUTCOMES[conclusion.outcome]
    yield Text("Decided by"), conclusion.reviewer
    yield Text("Decided on"), conclusion.decided_at
    if conclusion.project:
        yield Text("Project and revision"), (conclusion.project, conclusion.revision)
    if conclusion.comment:
        yield Text("Comment"), conclusion.comment
