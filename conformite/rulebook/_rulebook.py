"""The packs of one check, as an overlay leaves them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from conformite.documents import parse, read_bytes
from conformite.engine import Pack, apply_overlay
from conformite.result import InputFile, OverlayInfo
from conformite.rulebook._packs import find_pack, packs_with, shipped_packs
from conformite.study import Submission
from conformite.text import Text


@dataclass(frozen=True)
class Rulebook:
    """The packs in force, DINEPA's first, as the overlay left them. `files` holds the overlay's bytes."""

    packs: list[Pack]
    overlay: OverlayInfo | None = None
    files: Mapping[str, bytes] = field(default_factory=dict)
    spare: Mapping[str, Pack] = field(default_factory=dict)  # shipped packs that a study may yet ask for


def load_rulebook(extra: tuple[str, ...] = (), overlay: Path | None = None) -> Rulebook:
    book = Rulebook(packs_with(extra))
    return with_overlay(book, read_bytes(overlay), str(overlay)) if overlay else book


def with_overlay(book: Rulebook, data: bytes, place: str) -> Rulebook:
    names, count = [pack.manifest.name for pack in book.packs], len(book.packs)
    others = [find_pack(name) for name in shipped_packs() if name not in names]
    packs, name, changes = apply_overlay(parse(data, place, typed=True), [*book.packs, *others])
    file, spare = InputFile.of(Path(place).name, data), {pack.manifest.name: pack for pack in packs[count:]}
    return Rulebook(
        packs[:count], OverlayInfo(name=name, file=file, changes=changes), {file.name: data}, spare
    )


def with_study_packs(book: Rulebook, submission: Submission) -> Rulebook:
    """A study names only shipped packs, never a folder."""
    asked, shipped = submission.study.packs, shipped_packs()
    unknown = Text("The shipped packs are: {p}.", p=tuple(shipped))
    submission.stop_at((("packs", rank), unknown) for rank, name in enumerate(asked) if name not in shipped)
    names = {pack.manifest.name for pack in book.packs}
    more = [book.spare.get(name) or find_pack(name) for name in dict.fromkeys(asked) if name not in names]
    return replace(book, packs=[*book.packs, *more])
