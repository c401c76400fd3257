"""Private keys, kept as PKCS#12: an authority's, a signer's, or the local one that signs self-checks."""

import datetime
import os
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed448, ed25519, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import PublicKeyAlgorithmOID

from conformite._errors import InputError, Problem, quoted, refuse
from conformite.documents import read_bytes
from conformite.keys._certificates import (
    SELF_CHECK_NAME,
    UNREADABLE,
    Role,
    common_name,
    is_authority,
    issue,
    roles_of,
    unreadable,
    usage_fault,
)
from conformite.keys._chain import own_chain
from conformite.text import Text

AUTHORITY_YEARS, SIGNER_YEARS = 30, 10
_LOCAL_KEY = "self-check.p12"
_LEAST_RSA_BITS = 2048
_CURVES = (ec.SECP256R1, ec.SECP384R1, ec.SECP521R1)  # poppler verifies no other
_LACKS_ROLE = {
    "reviewer": Text("This key lacks the role of reviewer, which signs official reports."),
    "approver": Text("This key lacks the role of approver, which grants derogations."),
}


class PasswordNeeded(InputError):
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
    if name == SELF_CHECK_NAME:
        raise refuse(Text("This name is kept for self-checks."), name)
    issuer = (authority.key, authority.certificate)
    return Identity(
        *issue(name, years, roles=roles, issuer=issuer), (authority.certificate, *authority.chain)
    )


def load_identity(path: Path, password: str | None = None) -> Identity:
    return read_identity(read_bytes(path), str(path), password)


def read_identity(data: bytes, place: str, password: str | None = None) -> Identity:
    # One password in the environment must not lock out a key that has none.
    for secret in (password.encode() if password else None, None):
        try:
            key, certificate, chain = pkcs12.load_key_and_certificates(data, secret)
        except ValueError:
            continue
        except UnsupportedAlgorithm as error:
            raise refuse(_other_kind(str(error)), place) from None
        if key and certificate:
            return Identity(key, certificate, tuple(chain))
        why = Text("This file holds no private key.")
        if key:
            why = Text("No certificate in this file matches its private key.")
        raise refuse(why, place)
    message = Text("This is not a PKCS#12 file with its key, or the password is wrong.")
    raise PasswordNeeded(Problem(message, place))


def checked_key(identity: Identity, role: Role | None, place: str) -> Identity:
    """The identity, if it can sign today in that role; with no role, if it can issue certificates."""
    try:
        why = _use_fault(identity.certificate, role) or _key_fault(identity, role) or _chain_fault(identity)
    except UNREADABLE as error:
        why = unreadable(error)
    if why:
        raise refuse(why, place)
    return identity


def _use_fault(certificate: x509.Certificate, role: Role | None) -> Text | None:
    if role is None:
        why = Text("This is not an authority’s key.")
        return None if is_authority(certificate) else why
    if fault := usage_fault(certificate):
        return Text("{f} Create a signer: conformite keys signer", f=fault)
    return None if role in roles_of(certificate) else _LACKS_ROLE[role]


def _key_fault(identity: Identity, role: Role | None) -> Text | None:
    """A PDF reader checks the signer's signature, and knows fewer algorithms than serve for a chain."""
    key = identity.key
    if identity.certificate.public_key_algorithm_oid == PublicKeyAlgorithmOID.RSASSA_PSS:
        return _other_kind("RSA-PSS")
    if isinstance(key, rsa.RSAPrivateKey):
        return _other_kind(f"RSA, {key.key_size} bits") if key.key_size < _LEAST_RSA_BITS else None
    if isinstance(key, ec.EllipticCurvePrivateKey):
        return None if role is None or isinstance(key.curve, _CURVES) else _other_kind(key.curve.name)
    if role is None and isinstance(key, ed25519.Ed25519PrivateKey | ed448.Ed448PrivateKey):
        return None
    return _other_kind(type(key).__name__.removesuffix("PrivateKey"))


def _other_kind(kind: str) -> Text:
    return Text(
        "The signatures of this key ({k}) would not be accepted. It must be a plain RSA key of at least {n} "
        "bits, or an EC key on P-256, P-384 or P-521.",
        k=kind,
        n=str(_LEAST_RSA_BITS),
    )


def _chain_fault(identity: Identity) -> Text | None:
    chain = own_chain(identity.certificate, identity.chain)
    if (lapsed := chain.out_of_date(datetime.datetime.now(datetime.UTC))) is None:
        return chain.fault
    which = Text("This certificate")
    if lapsed != identity.certificate:
        name = quoted(common_name(lapsed.subject))
        which = Text("The certificate of its authority {n}", n=name)
    return Text(
        "{c} is valid only from {a} to {b}.",
        c=which,
        a=lapsed.not_valid_before_utc.date(),
        b=lapsed.not_valid_after_utc.date(),
    )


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
        why = Text("The key cannot be written ({why}).", why=error.strerror)
        raise refuse(why, str(path)) from None
