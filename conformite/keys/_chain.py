"""The paths from a certificate to those that are trusted.

pyHanko takes a trusted certificate for a bare name and key. It looks neither at its dates nor at whether it
may issue certificates, so the paths are found here, and pyHanko validates what lies below their anchors.
"""

import asyncio
import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.authority import CertTrustAnchor
from pyhanko_certvalidator.errors import DisallowedAlgorithmError, ValidationError
from pyhanko_certvalidator.path import ValidationPath
from pyhanko_certvalidator.sig_validate import DefaultSignatureValidator
from pyhanko_certvalidator.validate import async_validate_path

from conformite._errors import quoted
from conformite.keys._certificates import UNREADABLE, common_name, extension, is_authority, unreadable
from conformite.text import Text

Path = tuple[x509.Certificate, ...]  # from a certificate up to its anchor
_MOST_STEPS = 100  # a stranger's file may hold certificates that all issue one another
_ANY_TIME = datetime.timedelta(days=365_000)
_FOREIGN = Text("Its certificate does not come from the trusted authority, whatever name it bears.")


@dataclass(frozen=True)
class Chain:
    """The paths that hold, dates aside. Where there is none, `fault` says why."""

    paths: tuple[Path, ...] = ()
    fault: Text | None = _FOREIGN
    pinned: x509.Certificate | None = None  # the trusted certificate that bears its very name and key

    def holds_at(self, moment: datetime.datetime) -> bool:
        return any(all(_in_date(each, moment) for each in path) for path in self.paths)

    def out_of_date(self, moment: datetime.datetime) -> x509.Certificate | None:
        """The certificate whose dates keep the chain from holding, on the path that lasts the longest."""
        if not self.paths or self.holds_at(moment):
            return None
        path = max(self.paths, key=lambda path: min(each.not_valid_after_utc for each in path))
        return next(each for each in path if not _in_date(each, moment))


def chain_of(
    certificate: x509.Certificate, others: Sequence[x509.Certificate], roots: Sequence[x509.Certificate]
) -> Chain:
    """`others` may stand between the certificate and the trusted `roots`."""
    try:
        # Whoever holds a key can write it a certificate with other dates, so the trusted one's count too.
        pinned = [(certificate, root) for root in roots if _same_holder(certificate, root)]
        faults = {path: _fault(path) for path in _paths(certificate, others, roots)}
    except UNREADABLE as error:
        return Chain(fault=unreadable(error))
    if paths := (*pinned, *(path for path, fault in faults.items() if fault is None)):
        return Chain(paths, None, pinned[0][1] if pinned else None)
    return Chain(fault=next(iter(faults.values()), _FOREIGN))


def own_chain(certificate: x509.Certificate, others: Sequence[x509.Certificate]) -> Chain:
    """The chain that comes with a key, for a verifier who trusts the top of it."""
    above = [each for each in others if each != certificate]
    tops = [
        each
        for each in above
        if each.issuer == each.subject or not any(is_issued_by(each, other) for other in above)
    ]
    has_issuer = any(is_issued_by(certificate, each) for each in above)
    return chain_of(certificate, above, tops if has_issuer else [certificate])


def is_issued_by(certificate: x509.Certificate, issuer: x509.Certificate) -> bool:
    """By any algorithm, even one too weak to be trusted, so that the weakness can be named."""
    below, above = _as_asn1(certificate), _as_asn1(issuer)
    try:
        if below.issuer != above.subject:
            return False
        DefaultSignatureValidator().validate_signature(
            below.signature, below["tbs_certificate"].dump(), above.public_key, below["signature_algorithm"]
        )
    except Exception:  # a key of another kind than the signature fails in many ways
        return False
    return True


def _as_asn1(certificate: x509.Certificate) -> asn1.Certificate:
    return asn1.Certificate.load(certificate.public_bytes(Encoding.DER))


def _in_date(certificate: x509.Certificate, moment: datetime.datetime) -> bool:
    return certificate.not_valid_before_utc <= moment <= certificate.not_valid_after_utc


def _same_holder(a: x509.Certificate, b: x509.Certificate) -> bool:
    return a == b or (a.subject == b.subject and a.public_key() == b.public_key())


def _paths(
    certificate: x509.Certificate, others: Sequence[x509.Certificate], roots: Sequence[x509.Certificate]
) -> Iterator[Path]:
    """Shortest first. Each certificate is signed by the key of the next."""
    begun: list[Path] = [(certificate,)]
    for path in islice(begun, _MOST_STEPS):
        yield from ((*path, root) for root in roots if is_issued_by(path[-1], root))
        begun += [(*path, each) for each in others if each not in path and is_issued_by(path[-1], each)]


def _fault(path: Path) -> Text | None:
    for rank, issuer in enumerate(path[1:], 1):
        name = quoted(common_name(issuer.subject))
        if not is_authority(issuer):
            return Text("The chain of certificates goes through {n}, which is not an authority.", n=name)
        limits = extension(issuer, x509.BasicConstraints)
        between = sum(each.issuer != each.subject for each in path[1:rank])
        if limits and limits.path_length is not None and between > limits.path_length:
            return Text(
                "The authority {n} does not allow so many authorities below it (path length: {m}).",
                n=name,
                m=limits.path_length,
            )
    return _fault_below_anchor(path)


def _fault_below_anchor(path: Path) -> Text | None:
    """The rest of RFC 5280, section 6: algorithms, name constraints, policies and critical extensions."""
    anchor, *between, leaf = map(_as_asn1, reversed(path))
    context = ValidationContext(trust_roots=[anchor], allow_fetching=False, time_tolerance=_ANY_TIME)
    try:
        asyncio.run(async_validate_path(context, ValidationPath(CertTrustAnchor(anchor), between, leaf)))
    except DisallowedAlgorithmError:
        return Text("A certificate of the chain is signed by too short a key, or with SHA-1 or MD5.")
    except ValidationError as error:
        return Text("The chain of certificates is not valid ({e}).", e=error.failure_msg)
    return None
