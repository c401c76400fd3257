"""The office's signing key. It stays on the machine that serves, and is never in the database."""

from dataclasses import dataclass

from conformite.keys import (
    ROLES,
    Identity,
    as_pem,
    checked_key,
    is_issued_by,
    load_identity,
    local_identity,
    new_authority,
    new_signer,
    write_private,
)
from conformite.service._config import CONFIG
from conformite.service.work import PdfOrder
from conformite.signing import TimestampClient
from conformite.text import Lang


@dataclass
class _Office:
    signer: Identity | None = None
    own: bool = False
    place: str = "--signer"


OFFICE = _Office()


def open_office(signer: Identity | None, name: str) -> None:
    """With no key given, the office has an authority and a signer of its own, made on the first start."""
    path = CONFIG.keys / "signer.p12"
    if signer is None and not path.exists():
        above = CONFIG.keys / "authority.p12"
        if not above.exists():
            write_private(above, new_authority(name).as_pkcs12())
        authority = checked_key(load_identity(above), None, str(above))
        write_private(path, checked_key(new_signer(name, authority, ROLES), ROLES[0], str(above)).as_pkcs12())
    identity, place = (signer, "--signer") if signer else (load_identity(path), str(path))
    for role in ROLES:
        checked_key(identity, role, place)
    if CONFIG.timestamp_url:
        TimestampClient(CONFIG.timestamp_url)  # a bad address or proxy is refused at the start
    OFFICE.signer, OFFICE.own, OFFICE.place = identity, signer is None, place


def signer() -> Identity:
    """The key, if it can still sign."""
    return checked_key(_identity(), "approver", OFFICE.place)


def certificate() -> bytes:
    """What to give to `--trust`: the office's own authority, or else the signer that it was given.

    It is given after the key has expired too, since a timestamped report still verifies under it.
    """
    identity = _identity()
    issuers = [each for each in identity.chain if is_issued_by(identity.certificate, each)]
    return as_pem(issuers if OFFICE.own and issuers else [identity.certificate])


def _identity() -> Identity:
    assert OFFICE.signer, "only a process that has opened the office signs"
    return OFFICE.signer


def pdf_order(lang: Lang, *, official: bool) -> PdfOrder:
    if official:
        return PdfOrder(signer().as_pkcs12(), lang, CONFIG.paper, CONFIG.timestamp_url)
    return PdfOrder(local_identity(CONFIG.keys).as_pkcs12(), lang, CONFIG.paper)
