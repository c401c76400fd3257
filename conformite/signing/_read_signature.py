"""The signature of a PDF: what it covers, who made it, and the files attached under it."""

import datetime
import io
import logging
import zlib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from asn1crypto import cms, core
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.ades.report import AdESIndeterminate
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko.sign.validation.status import SignatureCoverageLevel, TimestampSignatureStatus
from pyhanko_certvalidator import ValidationContext

from conformite.keys import UNREADABLE, Chain, chain_of, signs_timestamps

MAX_ATTACHED_BYTES = 1_000_000_000
_WEAK = (AdESIndeterminate.CRYPTO_CONSTRAINTS_FAILURE, AdESIndeterminate.CRYPTO_CONSTRAINTS_FAILURE_NO_POE)

# pyHanko logs a traceback for every signer that it does not trust, which is an answer and no fault.
logging.getLogger("pyhanko").setLevel(logging.CRITICAL)


@dataclass(frozen=True)
class Signature:
    """`attachments` is filled only if the file is as it was signed."""

    moment: datetime.datetime  # at which it is judged
    intact: bool = False
    whole_file: bool = False
    weak: bool = False  # its key or its digest
    chain: Chain = field(default_factory=Chain)
    certificate: x509.Certificate | None = None
    timestamp: datetime.datetime | None = None
    timestamp_trusted: bool = False
    attachments: dict[str, bytes] = field(default_factory=dict)


def read_signature(
    data: bytes,
    roots: Sequence[x509.Certificate],
    timestamp_roots: Sequence[x509.Certificate] = (),
    moment: datetime.datetime | None = None,
) -> Signature:
    """The first signature counts: whoever signs after it has appended a revision.

    A timestamp is trusted if its authority's chain holds both at the time that it gives and at `moment`,
    which is now by default.
    """
    moment = moment or datetime.datetime.now(datetime.UTC)
    try:
        reader = PdfFileReader(io.BytesIO(data))
        signature = reader.embedded_regular_signatures[0]
        status = validate_pdf_signature(signature, no_roots(), no_roots(), skip_diff=True)
        stamp = status.timestamp_validity
        stamped = stamp if stamp and stamp.intact and stamp.valid else None
        padding = signature.pkcs7_content[len(core.load(bytes(signature.pkcs7_content)).dump()) :]
        intact = status.intact and status.valid and not any(padding) and (stamp is None or bool(stamped))
        whole = status.coverage == SignatureCoverageLevel.ENTIRE_FILE
        certificate = x509.load_der_x509_certificate(status.signing_cert.dump())
        tokens = extract_tst_data_iter(signature.signer_info, signed=False)
        others = [each for signed in (signature.signed_data, *tokens) for each in _certificates(signed)]
        return Signature(
            moment=moment,
            intact=intact,
            whole_file=whole,
            weak=status.trust_problem_indic in _WEAK,
            chain=chain_of(certificate, others, roots),
            certificate=certificate,
            timestamp=stamped.timestamp if stamped else None,
            timestamp_trusted=stamped is not None
            and _trusts(stamped, others, [*roots, *timestamp_roots], moment),
            attachments=_attachments(reader) if intact and whole else {},
        )
    except Exception:  # a damaged PDF or signature raises almost anything, and none of it is intact
        return Signature(moment)


def no_roots() -> ValidationContext:
    """pyHanko is asked only whether a signature holds. An empty list keeps the system's authorities out."""
    return ValidationContext(trust_roots=[], allow_fetching=False)


def stamp_holds(stamp: TimestampSignatureStatus) -> bool:
    """Whether an intact timestamp would be trusted now by whoever trusts its own certificate."""
    certificate = x509.load_der_x509_certificate(stamp.signing_cert.dump())
    return _trusts(stamp, (), [certificate], datetime.datetime.now(datetime.UTC))


def _trusts(
    stamp: TimestampSignatureStatus,
    others: Sequence[x509.Certificate],
    roots: Sequence[x509.Certificate],
    moment: datetime.datetime,
) -> bool:
    with suppress(*UNREADABLE):
        certificate = x509.load_der_x509_certificate(stamp.signing_cert.dump())
        # The purpose is asked of the trusted certificate too, or a trusted signer could give itself one.
        fitting = [root for root in roots if root.subject != certificate.subject or signs_timestamps(root)]
        if signs_timestamps(certificate) and stamp.trust_problem_indic not in _WEAK:
            chain = chain_of(certificate, others, fitting)
            return chain.holds_at(moment) and chain.holds_at(stamp.timestamp)
    return False


def _certificates(signed: cms.SignedData) -> Iterator[x509.Certificate]:
    for each in signed["certificates"]:
        with suppress(ValueError, x509.InvalidVersion):
            yield x509.load_der_x509_certificate(each.chosen.dump())


def _attachments(reader: PdfFileReader) -> dict[str, bytes]:
    found: Any = reader.root
    for key in ("/Names", "/EmbeddedFiles", "/Names"):
        found = found[key] if key in found else {}  # noqa: SIM401 (only indexing follows a reference)
    files, room = {}, MAX_ATTACHED_BYTES
    for rank in range(1, len(found), 2):
        stream = found[rank]["/EF"]["/F"]
        data = stream.encoded_data
        if "/Filter" in stream:
            data = zlib.decompressobj().decompress(data, room)
        if (room := room - len(data)) <= 0:
            raise ValueError("the attachments are too large")
        files[str(found[rank]["/UF"])] = data
    return files
