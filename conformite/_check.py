"""The way of the data: files, study, facts, rules, result."""

import datetime
import hashlib
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from zoneinfo import ZoneInfo

from conformite._result import (
    InputFile,
    Needed,
    OverlayInfo,
    PackInfo,
    ProjectInfo,
    Provenance,
    Result,
    Statement,
)
from conformite._version import __version__
from conformite.documents._bytes import read_bytes
from conformite.documents._tree import parse
from conformite.engine._evaluate import evaluate
from conformite.engine._outcome import RuleResult, verdict
from conformite.engine._overlay import apply_overlay
from conformite.engine._pack import Pack
from conformite.engine._table import Need
from conformite.facts import _catalogue
from conformite.facts._gather import gather
from conformite.hydraulics import _epanet
from conformite.study._fields import Declaration, label, walk
from conformite.study._model import Study
from conformite.study._submission import Submission, load

HAITI = "America/Port-au-Prince"


def check(
    path: str | os.PathLike[str],
    *,
    zone: str | None = None,
    packs: Iterable[str] = (),
    overlay: str | os.PathLike[str] | None = None,
    date: datetime.date | None = None,
) -> Result:
    """Check a study, a folder or zip that holds one, or a bare EPANET model with its `zone`.

    The keywords are the options of `conformite check`. Raises `InputError` if the input cannot be used.
    """
    return judge(load(Path(path), zone), rulebook(tuple(packs), Path(overlay) if overlay else None), date)


@dataclass(frozen=True)
class Rulebook:
    """The packs in force, DINEPA's first, as the overlay left them. `files` holds the overlay's bytes."""

    packs: list[Pack]
    overlay: OverlayInfo | None = None
    files: Mapping[str, bytes] = field(default_factory=dict)


def rulebook(extra: tuple[str, ...] = (), overlay: Path | None = None) -> Rulebook:
    packs = _catalogue.packs(extra)
    if overlay is None:
        return Rulebook(packs)
    data = read_bytes(overlay)
    packs, name, changes = apply_overlay(parse(data, str(overlay), typed=True), packs)
    return Rulebook(
        packs, OverlayInfo(name=name, file=_file(overlay.name, data), changes=changes), {overlay.name: data}
    )


def judge(submission: Submission, book: Rulebook, date: datetime.date | None = None) -> Result:
    study, dinepa = submission.study, book.packs[0]
    facts = gather(submission, dinepa)
    outcomes = [
        evaluate(rule, pack, facts.tables, _catalogue.vocabulary(), study.scope())
        for pack in book.packs
        for rule in pack.rules.values()
    ]
    rules = tuple(rule for rule, _ in outcomes)
    return Result(
        verdict=verdict(rule for rule in rules if rule.pack == dinepa.manifest.name),
        scope=study.scope(),
        project=ProjectInfo(**study.project.model_dump(include=set(ProjectInfo.model_fields))),
        date=date or today(),
        rules=rules,
        quantities=facts.quantities,
        declared=study.declared.model_dump(exclude_none=True) if study.declared else {},
        steps=facts.steps,
        needed=_needed(outcomes, dinepa.manifest.name),
        declarations=_statements(study),
        notes=facts.notes,
        hydraulics=facts.hydraulics,
        hydrants=facts.hydrants,
        buildings=facts.buildings,
        installations=facts.installations,
        provenance=Provenance(
            version=__version__,
            solver=_epanet.version(),
            packs=tuple(_pack_info(pack, decides=pack is dinepa) for pack in book.packs),
            overlay=book.overlay,
            inputs=tuple(_file(name, data) for name, data in submission.files.items()),
        ),
    )


def today() -> datetime.date:
    return datetime.datetime.now(ZoneInfo(HAITI)).date()


def _needed(outcomes: list[tuple[RuleResult, list[Need]]], deciding_pack: str) -> tuple[Needed, ...]:
    wanted: dict[Need, list[RuleResult]] = {}
    for rule, needs in outcomes:
        for need in needs:
            wanted.setdefault(need, []).append(rule)
    needed = (
        Needed(
            field=need.field,
            label=need.label,
            rules=tuple(rule.id for rule in rules),
            blocking=any(rule.level == "mandatory" and rule.pack == deciding_pack for rule in rules),
        )
        for need, rules in wanted.items()
    )
    return tuple(sorted(needed, key=lambda need: (not need.blocking, need.field)))


def _statements(study: Study) -> tuple[Statement, ...]:
    statements = []
    ids = {location: getattr(value, "id", None) for location, value in walk(study)}
    for location, value in walk(study):
        if isinstance(value, Declaration):
            path = "".join(
                f".{part}" if isinstance(part, str) else f"[{ids[location[: depth + 1]] or part}]"
                for depth, part in enumerate(location)
            )
            statements.append(
                Statement(
                    field=path.removeprefix("."),
                    element=ids[location[:-1]],
                    label=label(Study, *(part for part in location if isinstance(part, str))),
                    met=value.met,
                    evidence=value.evidence,
                )
            )
    return tuple(statements)


def _pack_info(pack: Pack, *, decides: bool) -> PackInfo:
    manifest = pack.manifest
    return PackInfo(
        name=manifest.name,
        edition=manifest.edition,
        sha256=pack.sha256,
        title=manifest.title.text(),
        citation=manifest.citation.text(),
        decides=decides,
    )


def _file(name: str, data: bytes) -> InputFile:
    return InputFile(name=name, size_bytes=len(data), sha256=hashlib.sha256(data).hexdigest())
