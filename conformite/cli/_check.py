"""`conformite check`."""

import datetime
import json
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import click

from conformite._errors import InputError, refuse
from conformite._rulings import rulings_of_files
from conformite.cli import _options as options
from conformite.cli._click import Command, lang, option
from conformite.cli._conclusion import OfflineDecision, conclusion_options
from conformite.cli._output import emit, keep_existing, keep_inputs, show, tell, write_file
from conformite.cli._signer import pdf_settings, signing_options
from conformite.derogations import Outcome, Rulings
from conformite.pipeline import input_files, judge
from conformite.result import Result
from conformite.rulebook import Rulebook, load_rulebook
from conformite.study import Submission, load
from conformite.text import Text, formula

if TYPE_CHECKING:
    from conformite.report.terminal import Screen
    from conformite.signing import PdfSettings

EXIT_CODES = {"compliant": 0, "compliant_with_derogations": 0, "non_compliant": 1, "incomplete": 3}
_UNUSABLE = 2
_GRAVEST_FIRST = (2, 1, 3, 0)


@dataclass(frozen=True)
class _Request:
    book: Rulebook
    rulings: Rulings
    decision: OfflineDecision
    zone: str | None
    date: datetime.date | None
    form: str
    everything: bool
    signer: Path | None
    paper: Literal["letter", "a4"]
    timestamp_url: str | None

    @cached_property
    def settings(self) -> "PdfSettings":
        return pdf_settings(self.signer, "reviewer", self.paper, self.timestamp_url)


@click.command(
    cls=Command,
    about=Text(
        "Check a study and give a verdict.\n\n"
        "PATH is a study (workbook, YAML, JSON), a folder or zip that holds one, or an .inp model with "
        "--zone. With several, a summary is shown; --pdf, and --output for html or xlsx, are then "
        "folders.\n\n"
        "Exit code: 0 compliant, 1 non-compliant, 2 unusable input, 3 incomplete."
    ),
)
@click.argument("paths", metavar="PATH...", type=options.PATH, nargs=-1, required=True)
@options.zone
@options.output_format("text", "json", "html", "xlsx")
@options.output
@option("--pdf", type=options.PATH, metavar="FILE", about=Text("Also write the signed PDF report."))
@signing_options
@conclusion_options
@options.pack
@options.overlay
@option(
    "--derogation",
    "derogations",
    type=options.PATH,
    multiple=True,
    metavar="FILE",
    about=Text("A signed derogation, to be trusted through --trust."),
)
@options.trust
@option(
    "--date",
    metavar="YYYY-MM-DD",
    callback=options.iso_date,
    about=Text("Date of the check (today in Haiti by default)."),
)
@options.everything
def check(
    paths: tuple[Path, ...],
    output: Path | None,
    pdf: Path | None,
    packs: tuple[str, ...],
    overlay: Path | None,
    derogations: tuple[Path, ...],
    trust: tuple[Path, ...],
    outcome: Outcome | None,
    comment: str | None,
    reviewer: str | None,
    **rest: Any,
) -> int:
    decision = OfflineDecision(outcome, comment, reviewer)
    request = _Request(load_rulebook(packs, overlay), rulings_of_files(derogations, trust), decision, **rest)
    decision.require_usable(
        signed=bool(pdf and request.signer), several=len(paths) > 1, form=request.form, date=request.date
    )
    if output is None and (request.form == "xlsx" or (request.form == "html" and paths[1:])):
        raise refuse(Text("--format {f} needs --output.", f=request.form))
    if pdf and request.signer:
        _ = request.settings  # a key that cannot sign is refused before any work
    if paths[1:]:
        return _several(paths, request, output, pdf)
    submission, result = _judge(paths[0], request, output, pdf)
    _render(result, request, output)
    if pdf:
        _write_pdf(result, submission, request, pdf)
    return EXIT_CODES[result.verdict]


def _judge(path: Path, request: _Request, *outputs: Path | None) -> tuple[Submission, Result]:
    submission = load(path, request.zone)
    inputs = [
        data
        for files in input_files(submission, request.book, request.rulings).values()
        for data in files.values()
    ]
    keep_inputs(outputs, inputs, path, *filter(None, [request.signer]))
    return submission, judge(submission, request.book, request.date, request.rulings)


def _several(paths: tuple[Path, ...], request: _Request, output: Path | None, pdf: Path | None) -> int:
    """One unusable submission does not stop the others. The exit code is the gravest."""
    outcomes: list[tuple[Path, Result | InputError]] = []
    in_one_file = request.form in ("text", "json")
    # An unusable submission's files are not known, so the summary never replaces a file that could be one.
    if in_one_file and output and any(output.resolve().is_relative_to(_folder(path)) for path in paths):
        keep_existing(output)
    for rank, path in enumerate(paths, 1):
        name = f"{rank}-" + re.sub(r"[^\w.-]", "_", path.resolve().stem)
        page = output if in_one_file or output is None else output / f"{name}.{request.form}"
        report = pdf / f"{name}.pdf" if pdf else None
        try:
            submission, result = _judge(path, request, page, report)
            if not in_one_file:
                _render(result, request, page)
            if report:
                _write_pdf(result, submission, request, report)
            outcomes.append((path, result))
        except InputError as error:
            tell(error.render(lang()))
            outcomes.append((path, error))
    if request.form == "json":
        listed = [{"path": str(path), **_as_json(outcome)} for path, outcome in outcomes]
        emit(json.dumps({"format": 1, "submissions": listed}, indent=1, ensure_ascii=False), output)
    else:
        show(lambda screen: _summarise(screen, outcomes, request.everything), output if in_one_file else None)
    codes = {EXIT_CODES[o.verdict] if isinstance(o, Result) else _UNUSABLE for _, o in outcomes}
    return min(codes, key=_GRAVEST_FIRST.index)


def _folder(path: Path) -> Path:
    return path.resolve() if path.is_dir() else path.resolve().parent


def _as_json(outcome: Result | InputError) -> dict[str, object]:
    if isinstance(outcome, Result):
        return {"verdict": outcome.verdict, "error": None, "result": outcome.to_dict(lang())}
    return {"verdict": None, "error": outcome.render(lang()), "result": None}


def _summarise(screen: "Screen", outcomes: list[tuple[Path, Result | InputError]], everything: bool) -> None:
    from conformite.report.terminal import show_result, show_summary

    results = [(str(path), outcome if isinstance(outcome, Result) else None) for path, outcome in outcomes]
    for _, result in results:
        if result and everything:
            show_result(screen, result, everything=True)
            screen.line()
    show_summary(screen, results)


def _render(result: Result, request: _Request, output: Path | None) -> None:
    """Each renderer is imported only when asked for, to keep the start-up short."""
    if request.form == "json":
        emit(result.to_json(lang()), output)
    elif request.form == "html":
        from conformite.report.pages import render_html

        emit(render_html(result, lang(), paper=request.paper), output)
    elif request.form == "xlsx" and output:
        from conformite.report.workbook import result_workbook

        write_file(output, result_workbook(result, lang()))
    else:
        from conformite.report.terminal import show_result

        show(lambda screen: show_result(screen, result, everything=request.everything), output)


def _write_pdf(result: Result, submission: Submission, request: _Request, pdf: Path) -> None:
    from conformite.report import KINDS, OUTCOMES
    from conformite.signing import signed_report

    identity, files = request.settings.identity, input_files(submission, request.book, request.rulings)
    conclusion = request.decision.conclusion(identity.name) if request.decision.outcome else None
    write_file(pdf, signed_report(result, files, request.settings, conclusion=conclusion))
    kind = KINDS["self_check" if identity.is_self_check else "official"]
    tell(Text("{kind}, signed: {path}", kind=kind, path=str(pdf)))
    if conclusion:
        tell(formula("{o}.", o=OUTCOMES[conclusion.outcome]))
    elif not identity.is_self_check:
        tell(Text("It states no decision. To accept or return the study, give --outcome."))
