"""Certificates: issuing them, reading them, and the roles that they give."""

import datetime
from collections.abc import Iterable
from typing import Literal, TypeVar, get_args

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.asymmetric.types import CertificateIssuerPrivateKeyTypes
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from conformite._errors import refuse
from conformite.text import Text

Role = Literal["reviewer", "approver"]
ROLES: tuple[Role, ...] = get_args(Role)
SELF_CHECK_NAME = "conformite self-check"
_ROLE_PREFIX = "conformite "
_LONGEST_NAME = 64  # X.509's limit, in bytes
# cryptography parses each part of a certificate only when it is asked for.
UNREADABLE = (ValueError, UnsupportedAlgorithm, x509.DuplicateExtension, x509.UnsupportedGeneralNameType)
_DOCUMENT_PURPOSES = {
    ExtendedKeyUsageOID.ANY_EXTENDED_KEY_USAGE,
    ExtendedKeyUsageOID.EMAIL_PROTECTION,  # what most personal certificates bear
    x509.ObjectIdentifier("1.3.6.1.5.5.7.3.36"),  # document signing, RFC 9336
    x509.ObjectIdentifier("1.3.6.1.4.1.311.10.3.12"),  # Microsoft's
    x509.ObjectIdentifier("1.2.840.113583.1.1.5"),  # Adobe's
}
_Extension = TypeVar("_Extension", bound=x509.ExtensionType)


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


def extension(certificate: x509.Certificate, kind: type[_Extension]) -> _Extension | None:
    try:
        return certificate.extensions.get_extension_for_class(kind).value
    except x509.ExtensionNotFound:
        return None


def is_authority(certificate: x509.Certificate) -> bool:
    """Whether it may issue certificates. A root of version 1 has no extension in which to say so."""
    limits, usage = extension(certificate, x509.BasicConstraints), extension(certificate, x509.KeyUsage)
    if usage:
        return usage.key_cert_sign and (limits is None or limits.ca)
    if limits:
        return limits.ca
    return certificate.version == x509.Version.v1 and certificate.issuer == certificate.subject


def strict_lacks(authority: x509.Certificate) -> tuple[str, ...]:
    """The extensions that RFC 5280 requires of an authority and that this one does not have."""
    required: dict[str, type[x509.ExtensionType]] = {
        "basicConstraints": x509.BasicConstraints,
        "keyUsage": x509.KeyUsage,
        "subjectKeyIdentifier": x509.SubjectKeyIdentifier,
    }
    return tuple(name for name, kind in required.items() if extension(authority, kind) is None)


def signs_timestamps(certificate: x509.Certificate) -> bool:
    return ExtendedKeyUsageOID.TIME_STAMPING in (extension(certificate, x509.ExtendedKeyUsage) or ())


def usage_fault(certificate: x509.Certificate) -> Text | None:
    """Why it may not sign documents. A certificate that states no usage restricts none."""
    usage, purposes = extension(certificate, x509.KeyUsage), extension(certificate, x509.ExtendedKeyUsage)
    if usage and not (usage.digital_signature or usage.content_commitment):
        return Text("This key does not sign documents: its certificate does not allow it (keyUsage).")
    if purposes and _DOCUMENT_PURPOSES.isdisjoint(purposes):
        return Text(
            "This key does not sign documents: its certificate keeps it for other purposes, such as TLS or "
            "timestamps (extendedKeyUsage)."
        )
    return None


def unreadable(error: Exception) -> Text:
    return Text("A certificate cannot be read ({e}).", e=str(error))


def read_certificates(data: bytes, name: str) -> list[x509.Certificate]:
    try:
        if b"-----BEGIN" in data:
            return x509.load_pem_x509_certificates(data)
        return [x509.load_der_x509_certificate(data)]
    except ValueError:
        why = Text("This is not a certificate (PEM or DER).")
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
        raise refuse(Text("The name must be 1 to {n} bytes.", n=_LONGEST_NAME))
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    units = (x509.NameAttribute(NameOID.ORGANIZATIONAL_UNIT_NAME, _ROLE_PREFIX + role) for role in roles)
    subject = x509.Name([*units, x509.NameAttribute(NameOID.COMMON_NAME, name)])
    signing_key, now = issuer[0] if issuer else key, datetime.datetime.now(datetime.UTC)
    end = now + datetime.timedelta(days=365.25 * years)
    signs = not authority
    digest = (
        hashes.SHA256() if isinstance(signing_key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey) else None
    )
    # The issuer's own identifier must be repeated as it is, since it need not be a hash of its key.
    above = extension(issuer[1], x509.SubjectKeyIdentifier) if issuer else None
    above = above or x509.SubjectKeyIdentifier.from_public_key(signing_key.public_key())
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
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_subject_key_identifier(above), critical=False)
        .sign(signing_key, digest)
    )
    return key, certificate
