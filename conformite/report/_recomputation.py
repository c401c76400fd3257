"""A report's attached inputs, judged again and set beside its result."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from conformite._check import Rulebook, Rulings, judge, with_overlay
from conformite._result import Result
from conformite._text import Text, some
from conformite.engine._outcome import Finding
from conformite.facts import _catalogue
from conformite.report._imprint import Imprint
from conformite.report._rulings import rulings
from conformite.report._verification import Recomputation
from conformite.report._wording import STATUSES, VERDICTS
from conformite.study._submission import load_files

# Another machine's solver may differ in the last digits.
_SHARE, _FLOOR = 1e-4, 1e-3


def recompute(
    imprint: Imprint, attachments: dict[str, bytes], signed: Result, packs: Sequence[str]
) -> Recomputation:
    """`packs` are the folders of the packs that the report used and that are not shipped."""
    files = imprint.files(attachments)
    shipped = [pack.name for pack in signed.provenance.packs if pack.name in _catalogue.shipped_packs()]
    book = Rulebook(_catalogue.packs((*shipped, *packs)))
    for name, data in files["overlay"].items():
        book = with_overlay(book, data, name)
    again = judge(
        load_files(files["submission"], signed.project.zone),
        book,
        signed.date,
        _rulings(imprint, files, signed),
    )
    differences = tuple(_differences(signed, again))
    return Recomputation(same=not differences, differences=differences, notes=tuple(_notes(signed, again)))


def _rulings(imprint: Imprint, files: dict[str, dict[str, bytes]], signed: Result) -> Rulings:
    """Signers are judged as they were then, by the certificates that the report trusted."""
    revoked = [use.derogation.number for use in signed.derogations if use.revoked]
    roots = b"".join(files["trust"].values())
    found = rulings(files["derogation"], roots, revoked=revoked, moment=imprint.issued_at)
    return replace(found, review=signed.review)


def _notes(signed: Result, again: Result) -> Iterator[Text]:
    ours = {pack.name: pack for pack in again.provenance.packs}
    for pack in signed.provenance.packs:
        if pack.name not in ours:
            yield Text(
                "Le paquet de règles {p} manque ici (--pack) ; ses règles ne sont pas comparées.",
                "The rule pack {p} is not here (--pack); its rules are not compared.",
                p=pack.name,
            )
        elif pack.sha256 != ours[pack.name].sha256:
            yield Text(
                "Le paquet de règles {p} diffère : {a} dans le rapport, {b} ici.",
                "The rule pack {p} differs: {a} in the report, {b} here.",
                p=pack.name,
                a=f"{pack.edition} ({pack.sha256[:12]})",
                b=f"{ours[pack.name].edition} ({ours[pack.name].sha256[:12]})",
            )
    before, now = (f"conformite {r.provenance.version}, {r.provenance.solver}" for r in (signed, again))
    if before != now:
        yield _changed(Text("Logiciel", "Software"), before, now)


def _differences(signed: Result, again: Result) -> Iterator[Text]:
    if signed.verdict != again.verdict:
        yield _changed("Verdict", VERDICTS[signed.verdict], VERDICTS[again.verdict])
    if (signed.project, signed.scope) != (again.project, again.scope):
        yield _changed(
            Text("Projet ou périmètre", "Project or scope"), signed.project.name, again.project.name
        )
    if signed.provenance.inputs != again.provenance.inputs:
        yield Text(
            "Les fichiers joints ne sont pas ceux que cite le rapport.",
            "The attached files are not those that the report names.",
        )
    rules, packs = {rule.id: rule for rule in again.rules}, {pack.name for pack in again.provenance.packs}
    for rule in (rule for rule in signed.rules if rule.pack in packs):
        other = rules.get(rule.id)
        if other is None or other.status != rule.status:
            yield _changed(rule.id, STATUSES[rule.status], other and STATUSES[other.status])
        elif elements := _differing(rule.findings, other.findings):
            yield Text(
                "{r} : autres constats ({e})", "{r}: other findings ({e})", r=rule.id, e=some(elements)
            )
    for name, value in signed.quantities.items():
        if not _alike(value, again.quantities.get(name)):
            yield _changed(name, value, again.quantities.get(name))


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
    return Text(
        "{w} : {a} dans le rapport, {b} ici.", "{w}: {a} in the report, {b} here.", w=what, a=before, b=now
    )
