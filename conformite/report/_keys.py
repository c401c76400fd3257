"""Signing keys: a configured signer's, or the local one that signs self-checks."""

import datetime
import os
import tempfile
from dataclasses import dataclass
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

from conformite._errors import refuse
from conformite._text import Text
from conformite.documents._bytes import read_bytes

SELF_CHECK_NAME = "conformite self-check"
_LOCAL_KEY = "self-check.p12"
_LOCAL_YEARS = 30


@dataclass(frozen=True)
class Identity:
    """A private key with its certificates, as PKCS#12."""

    pkcs12: bytes
    password: bytes | None
    certificate: x509.Certificate

    @property
    def name(self) -> str:
        return common_name(self.certificate)

    @property
    def is_self_check(self) -> bool:
        return self.name == SELF_CHECK_NAME


def common_name(certificate: x509.Certificate) -> str:
    names = certificate.subject.get_attributes_for_oid(NameOID.COMMON_NAME)
    return str(names[0].value) if names else certificate.subject.rfc4514_string()


def load_identity(path: Path, password: str | None = None) -> Identity:
    data, secret = read_bytes(path), password.encode() if password else None
    try:
        key, certificate, _ = pkcs12.load_key_and_certificates(data, secret)
    except ValueError:
        key = certificate = None
    if key is None or certificate is None:
        message = Text(
            "Ce n’est pas un fichier PKCS#12 avec sa clé, ou le mot de passe (CONFORMITE_SIGNER_PASSWORD) "
            "est faux.",
            "This is not a PKCS#12 file with its key, or the password (CONFORMITE_SIGNER_PASSWORD) is wrong.",
        )
        raise refuse(message, str(path))
    if (
        not certificate.not_valid_before_utc
        <= datetime.datetime.now(datetime.UTC)
        <= certificate.not_valid_after_utc
    ):
        message = Text(
            "Ce certificat n’est valable que du {a} au {b}.",
            "This certificate is valid only from {a} to {b}.",
            a=certificate.not_valid_before_utc.date(),
            b=certificate.not_valid_after_utc.date(),
        )
        raise refuse(message, str(path))
    return Identity(data, secret, certificate)


def local_identity(home: Path) -> Identity:
    """The key of this user's self-checks, made on first use."""
    path = home / _LOCAL_KEY
    if not path.exists():
        key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
        name = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, SELF_CHECK_NAME)])
        now = datetime.datetime.now(datetime.UTC)
        usage = x509.KeyUsage(True, True, False, False, False, False, False, False, False)
        certificate = (
            x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
            .not_valid_before(now - datetime.timedelta(days=1))
            .not_valid_after(now + datetime.timedelta(days=365 * _LOCAL_YEARS))
            .add_extension(usage, critical=True)
            .sign(key, hashes.SHA256())
        )
        write_private(
            path,
            pkcs12.serialize_key_and_certificates(None, key, certificate, None, serialization.NoEncryption()),
        )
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
