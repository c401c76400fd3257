"""The office's signing key. It stays on the machine that serves, and is never in the database."""

from dataclasses import dataclass

from conformite._text import Lang
from conformite.report._certificates import ROLES, as_pem
from conformite.report._keys import (
    Identity,
    fit,
    load_identity,
    local_identity,
    new_authority,
    new_signer,
    write_private,
)
from conformite.service._config import CONFIG
from conformite.service._work import Printing


@dataclass
class _Office:
    signer: Identity | None = None
    own: bool = False


OFFICE = _Office()


def open_office(signer: Identity | None, name: str) -> None:
    """With no key given, the office has an authority and a signer of its own, made on the first start."""
    path = CONFIG.keys / "signer.p12"
    if signer is None and not path.exists():
        above = CONFIG.keys / "authority.p12"
        if not above.exists():
            write_private(above, new_authority(name).as_pkcs12())
        write_private(path, new_signer(name, load_identity(above), ROLES).as_pkcs12())
    OFFICE.signer, OFFICE.own = signer or load_identity(path), signer is None
    for role in ROLES:
        fit(OFFICE.signer, role, "--signer" if signer else str(path))


def signer() -> Identity:
    assert OFFICE.signer, "only a process that has opened the office signs"
    return fit(OFFICE.signer, "approver", "--signer")


def certificate() -> bytes:
    """What to give to `--trust`: the office's own authority, or else the signer that it was given."""
    return as_pem([signer().chain[0] if OFFICE.own else signer().certificate])


def printing(lang: Lang, *, official: bool) -> Printing:
    if official:
        return Printing(signer().as_pkcs12(), lang, CONFIG.paper, CONFIG.timestamp_url)
    return Printing(local_identity(CONFIG.keys).as_pkcs12(), lang, CONFIG.paper)
