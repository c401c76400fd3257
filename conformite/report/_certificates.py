"""Certificates: issuing them, reading them, and the roles that they give."""

import datetime
from collections.abc import Iterable
from typing import Literal, get_args

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.asymmetric.types import CertificateIssuerPrivateKeyTypes
from cryptography.x509.oid import NameOID

from conformite._errors import refuse
from conformite._text import Text

Role = Literal["reviewer", "approver"]
ROLES: tuple[Role, ...] = get_args(Role)
SELF_CHECK_NAME = "conformite self-check"
_ROLE_PREFIX = "conformite "
_LONGEST_NAME = 64  # X.509's limit, in bytes


def common_name(name: x509.Name) -> str:
    names = name.get_attributes_for_oid(NameOID.COMMON_NAME)
    return str(names[0].value) if names else name.rfc4514_string()


def fingerprint(certificate: x509.Certificate) -> str:
    return certificate.fingerprint(hashes.SHA256()).hex()


def roles_of(certificate: x509.Certificate) -> tuple[Role, ...]:
    """A certificate from another issuer names no role of ours, and has them all."""
    if common_name(certificate.subject) == SELF_CHECK_NAME:
        return ()
    units = {
        unit.value for unit in certificate.subject.get_attributes_for_oid(NameOID.ORGANIZATIONAL_UNIT_NAME)
    }
    return tuple(role for role in ROLES if _ROLE_PREFIX + role in units) or ROLES


def key_usage(certificate: x509.Certificate) -> x509.KeyUsage | None:
    try:
        return certificate.extensions.get_extension_for_class(x509.KeyUsage).value
    except x509.ExtensionNotFound:
        return None


def read_certificates(data: bytes, name: str) -> list[x509.Certificate]:
    try:
        if b"-----BEGIN" in data:
            return x509.load_pem_x509_certificates(data)
        return [x509.load_der_x509_certificate(data)]
    except ValueError:
        why = Text("Ce n’est pas un certificat (PEM ou DER).", "This is not a certificate (PEM or DER).")
        raise refuse(why, name) from None


def as_pem(certificates: Iterable[x509.Certificate]) -> bytes:
    return b"".join(certificate.public_bytes(serialization.Encoding.PEM) for certificate in certificates)


def issue(
    name: str,
    years: int,
    *,
    roles: Iterable[Role] = (),
    authority: bool = False,
    issuer: tuple[CertificateIssuerPrivateKeyTypes, x509.Certificate] | None = None,
) -> tuple[rsa.RSAPrivateKey, x509.Certificate]:
    """A new key and its certificate, self-signed without an `issuer`, which it cannot outlive."""
    if not name.strip() or not name.isprintable() or len(name.encode()) > _LONGEST_NAME:
        raise refuse(
            Text("Le nom doit tenir en 1 à {n} octets.", "The name must be 1 to {n} bytes.", n=_LONGEST_NAME)
        )
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    units = (x509.NameAttribute(NameOID.ORGANIZATIONAL_UNIT_NAME, _ROLE_PREFIX + role) for role in roles)
    subject = x509.Name([*units, x509.NameAttribute(NameOID.COMMON_NAME, name)])
    signing_key, now = issuer[0] if issuer else key, datetime.datetime.now(datetime.UTC)
    end = now + datetime.timedelta(days=365.25 * years)
    signs = not authority
    certificate = (
        x509.CertificateBuilder(
            issuer[1].subject if issuer else subject, subject, key.public_key(), x509.random_serial_number()
        )
        .not_valid_before(now - datetime.timedelta(days=1))  # for a verifier whose clock is slow
        .not_valid_after(min(end, issuer[1].not_valid_after_utc) if issuer else end)
        .add_extension(x509.BasicConstraints(authority, 0 if authority else None), critical=True)
        .add_extension(
            x509.KeyUsage(signs, signs, False, False, False, authority, authority, False, False),
            critical=True,
        )
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(signing_key, hashes.SHA256())
    )
    return key, certificate
