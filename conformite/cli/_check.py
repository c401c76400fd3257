"""`conformite check`."""

import datetime
import os
from pathlib import Path

import click

from conformite._check import Rulebook, judge, rulebook
from conformite._result import Result
from conformite._text import Text
from conformite.cli import _options as options
from conformite.cli._bilingual import Command, lang, option
from conformite.cli._output import emit, home, keep_inputs, show, tell, write_file
from conformite.study._submission import Submission, load

EXIT_CODES = {"compliant": 0, "compliant_with_derogations": 0, "non_compliant": 1, "incomplete": 3}


@click.command(
    cls=Command,
    about=Text(
        "Vérifie une étude et rend un verdict.\n\n"
        "PATH est une étude, un dossier ou un zip qui en contient une, ou un modèle .inp avec --zone.\n\n"
        "Code de sortie : 0 conforme, 1 non conforme, 2 entrée inutilisable, 3 incomplet.",
        "Check a study and give a verdict.\n\n"
        "PATH is a study, a folder or zip that holds one, or an .inp model with --zone.\n\n"
        "Exit code: 0 compliant, 1 non-compliant, 2 unusable input, 3 incomplete.",
    ),
)
@click.argument("path", type=options.PATH)
@options.zone
@options.output_format("text", "json", "html")
@options.output
@option(
    "--pdf",
    type=options.PATH,
    metavar="FILE",
    fr="Écrit aussi le rapport PDF signé.",
    en="Also write the signed PDF report.",
)
@option(
    "--signer",
    type=options.PATH,
    metavar="FILE",
    envvar="CONFORMITE_SIGNER",
    fr="Clé PKCS#12 du signataire. Sans elle, le rapport est un autocontrôle.",
    en="The signer’s PKCS#12 key. Without it the report is a self-check.",
)
@options.pack
@options.overlay
@option(
    "--date",
    metavar="YYYY-MM-DD",
    callback=options.iso_date,
    fr="Date du contrôle (aujourd’hui en Haïti par défaut).",
    en="Date of the check (today in Haiti by default).",
)
@option(
    "--all",
    "everything",
    is_flag=True,
    fr="Affiche tous les constats et toutes les règles.",
    en="Show every finding and every rule.",
)
def check(
    path: Path,
    zone: str | None,
    form: str,
    output: Path | None,
    pdf: Path | None,
    signer: Path | None,
    packs: tuple[str, ...],
    overlay: Path | None,
    date: datetime.date | None,
    everything: bool,
) -> int:
    submission, book = load(path, zone), rulebook(packs, overlay)
    keep_inputs(
        (output, pdf), [*submission.files.values(), *book.files.values()], path, *filter(None, [signer])
    )
    result = judge(submission, book, date)
    _render(result, form, output, everything)
    if pdf:
        _write_pdf(result, submission, book, pdf, signer)
    return EXIT_CODES[result.verdict]


def _render(result: Result, form: str, output: Path | None, everything: bool) -> None:
    """Each renderer is imported only when asked for, to keep the start-up short."""
    if form == "json":
        emit(result.to_json(lang()), output)
    elif form == "html":
        from conformite.report._html import render_html

        emit(render_html(result, lang()), output)
    else:
        from conformite.report._terminal import show_result

        show(lambda screen: show_result(screen, result, everything=everything), output)


def _write_pdf(
    result: Result, submission: Submission, book: Rulebook, pdf: Path, signer: Path | None
) -> None:
    from conformite.report._keys import load_identity, local_identity
    from conformite.report._pdf import KINDS, signed_report

    identity = (
        load_identity(signer, os.environ.get("CONFORMITE_SIGNER_PASSWORD"))
        if signer
        else local_identity(home())
    )
    write_file(
        pdf, signed_report(result, {"submission": submission.files, "overlay": book.files}, identity, lang())
    )
    kind = KINDS["self_check" if identity.is_self_check else "official"]
    tell(Text("{kind} signé : {path}", "{kind}, signed: {path}", kind=kind, path=str(pdf)))
