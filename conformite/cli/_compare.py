"""`conformite compare`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from conformite.cli import _options as options
from conformite.cli._click import Command, lang
from conformite.cli._output import emit, keep_inputs, show, tell
from conformite.documents import read_bytes
from conformite.pipeline import judge
from conformite.rulebook import Rulebook, load_rulebook
from conformite.study import load, load_files
from conformite.text import Text

if TYPE_CHECKING:
    from conformite.design import Revision


@click.command(
    cls=Command,
    about=Text(
        "Compare two revisions: their findings and their inputs.\n\nOLD and NEW are studies or signed "
        "reports."
    ),
)
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
@options.zone
@options.pack
@options.overlay
@options.output_format("text", "json")
@options.output
@options.everything
def compare(
    old: Path,
    new: Path,
    zone: str | None,
    packs: tuple[str, ...],
    overlay: Path | None,
    form: str,
    output: Path | None,
    everything: bool,
) -> None:
    from conformite.design import compare_revisions
    from conformite.report.terminal import show_comparison

    book = load_rulebook(packs, overlay)
    revisions = [_revision(path, zone, book) for path in (old, new)]
    inputs = [data for revision in revisions for data in revision.submission.files.values()]
    keep_inputs([output], [*inputs, *book.files.values()], *{old, new})
    comparison = compare_revisions(*revisions)
    if any(revision.report for revision in revisions):
        tell(Text("The reports are intact; conformite verify says who signed them."))
    if form == "json":
        emit(comparison.model_dump_json(indent=1, context={"lang": lang()}), output)
    else:
        show(lambda screen: show_comparison(screen, comparison, everything), output)


def _revision(path: Path, zone: str | None, book: Rulebook) -> "Revision":
    """A study is checked now; a report gives the result that was signed."""
    from conformite.design import Revision

    data = b"" if path.is_dir() else read_bytes(path)
    if not data.startswith(b"%PDF") and path.suffix.lower() != ".pdf":
        submission = load(path, zone)
        return Revision(str(path), judge(submission, book), submission)
    from conformite.signing import verify_pdf

    found = verify_pdf(data, str(path), ())
    result = found.result(str(path))
    assert found.report
    files = found.report.files(found.attachments)["submission"]
    submission = load_files(files, result.project.zone)
    return Revision(str(path), result, submission, found.report.number, found.outcome)
