"""Private keys, kept as PKCS#12: an authority's, a signer's, or the local one that signs self-checks."""

import datetime
import os
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import pkcs12

from conformite._errors import InputError, Problem, refuse
from conformite._text import Text
from conformite.documents._bytes import read_bytes
from conformite.report._certificates import SELF_CHECK_NAME, Role, common_name, issue, key_usage, roles_of

AUTHORITY_YEARS, SIGNER_YEARS = 30, 10
_LOCAL_KEY = "self-check.p12"
_LACKS_ROLE = {
    "reviewer": Text(
        "Cette clé n’a pas le rôle reviewer, qui signe les rapports officiels.",
        "This key lacks the role of reviewer, which signs official reports.",
    ),
    "approver": Text(
        "Cette clé n’a pas le rôle approver, qui accorde les dérogations.",
        "This key lacks the role of approver, which grants derogations.",
    ),
}


class Locked(InputError):
    """The file needs another password, or is no PKCS#12."""


@dataclass(frozen=True)
class Identity:
    """A private key, its certificate, and the certificates above it."""

    key: Any = field(repr=False)
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...] = ()

    @property
    def name(self) -> str:
        return common_name(self.certificate.subject)

    @property
    def is_self_check(self) -> bool:
        return self.name == SELF_CHECK_NAME

    @property
    def is_authority(self) -> bool:
        usage = key_usage(self.certificate)
        return usage is not None and usage.key_cert_sign

    def as_pkcs12(self, password: str | None = None) -> bytes:
        encryption = (
            serialization.BestAvailableEncryption(password.encode())
            if password
            else serialization.NoEncryption()
        )
        return pkcs12.serialize_key_and_certificates(None, self.key, self.certificate, self.chain, encryption)


def new_authority(name: str, years: int = AUTHORITY_YEARS) -> Identity:
    return Identity(*issue(name, years, authority=True))


def new_signer(name: str, authority: Identity, roles: Iterable[Role], years: int = SIGNER_YEARS) -> Identity:
    issuer = (authority.key, authority.certificate)
    return Identity(
        *issue(name, years, roles=roles, issuer=issuer), (authority.certificate, *authority.chain)
    )


def load_identity(path: Path, password: str | None = None) -> Identity:
    return read_identity(read_bytes(path), str(path), password)


def read_identity(data: bytes, place: str, password: str | None = None) -> Identity:
    # One password in the environment must not lock out a key that has none.
    for secret in (password.encode() if password else None, None):
        with suppress(ValueError):
            key, certificate, chain = pkcs12.load_key_and_certificates(data, secret)
            if key and certificate:
                return Identity(key, certificate, tuple(chain))
    message = Text(
        "Ce n’est pas un fichier PKCS#12 avec sa clé, ou le mot de passe est faux.",
        "This is not a PKCS#12 file with its key, or the password is wrong.",
    )
    raise Locked(Problem(message, place))


def fit(identity: Identity, role: Role | None, place: str) -> Identity:
    """The identity, if it can sign today in that role; with no role, if it can issue certificates."""
    certificate, usage = identity.certificate, key_usage(identity.certificate)
    first, last = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if not first <= datetime.datetime.now(datetime.UTC) <= last:
        why = Text(
            "Ce certificat n’est valable que du {a} au {b}.",
            "This certificate is valid only from {a} to {b}.",
            a=first.date(),
            b=last.date(),
        )
    elif role is None and not identity.is_authority:
        why = Text("Ce n’est pas la clé d’une autorité.", "This is not an authority’s key.")
    elif role and usage and not (usage.digital_signature or usage.content_commitment):
        why = Text(
            "Cette clé ne signe pas de documents. Créez un signataire : conformite keys signer",
            "This key does not sign documents. Create a signer: conformite keys signer",
        )
    elif role and role not in roles_of(certificate):
        why = _LACKS_ROLE[role]
    else:
        return identity
    raise refuse(why, place)


def local_identity(home: Path) -> Identity:
    """The key of this user's self-checks, made on first use."""
    path = home / _LOCAL_KEY
    if not path.exists():
        write_private(path, Identity(*issue(SELF_CHECK_NAME, AUTHORITY_YEARS)).as_pkcs12())
    return load_identity(path)


def write_private(path: Path, data: bytes) -> None:
    """Write a file that only its owner can read, whole or not at all."""
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        handle, name = tempfile.mkstemp(dir=path.parent)
        with os.fdopen(handle, "wb") as file:
            file.write(data)
        Path(name).replace(path)
    except OSError as error:
        why = Text(
            "Impossible d’écrire la clé ({why}).", "The key cannot be written ({why}).", why=error.strerror
        )
        raise refuse(why, str(path)) from None
