"""The signature of a PDF: what it covers, who made it, and the files attached under it."""

import datetime
import io
import logging
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from asn1crypto import core
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

MAX_ATTACHED_BYTES = 1_000_000_000
_SIGNS = KeyUsageConstraints(key_usage={"non_repudiation", "digital_signature"})

# pyHanko logs a traceback for every signer that it does not trust, which is an answer and no fault.
logging.getLogger("pyhanko").setLevel(logging.CRITICAL)


@dataclass(frozen=True)
class Signature:
    """`attachments` is filled only if the file is as it was signed."""

    intact: bool = False
    whole_file: bool = False
    chained: bool = False  # to a trusted certificate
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

    The signer must be valid at `moment`, or now; or at the time of a timestamp that is itself trusted.
    """

    def validate(signature: Any, at: datetime.datetime | None) -> Any:
        contexts = _context(roots, at), _context([*roots, *timestamp_roots], at)
        return validate_pdf_signature(signature, *contexts, key_usage_settings=_SIGNS, skip_diff=True)

    try:
        reader = PdfFileReader(io.BytesIO(data))
        signature = reader.embedded_regular_signatures[0]
        status = validate(signature, moment)
        stamp = status.timestamp_validity
        stamped = bool(stamp and stamp.intact and stamp.valid)
        if stamped and stamp.trusted and not status.trusted:
            status = validate(signature, stamp.timestamp)
        padding = signature.pkcs7_content[len(core.load(bytes(signature.pkcs7_content)).dump()) :]
        intact = status.intact and status.valid and not any(padding) and (stamp is None or stamped)
        whole = status.coverage == SignatureCoverageLevel.ENTIRE_FILE
        return Signature(
            intact=intact,
            whole_file=whole,
            chained=intact and status.trusted,
            certificate=x509.load_der_x509_certificate(status.signing_cert.dump()),
            timestamp=stamp.timestamp if stamped else None,
            timestamp_trusted=stamped and stamp.trusted,
            attachments=_attachments(reader) if intact and whole else {},
        )
    except Exception:  # a damaged PDF or signature raises almost anything, and none of it is intact
        return Signature()


def _context(roots: Sequence[x509.Certificate], moment: datetime.datetime | None) -> ValidationContext:
    """An explicit list, even an empty one, keeps the system's own authorities out."""
    anchors = [asn1.Certificate.load(root.public_bytes(Encoding.DER)) for root in roots]
    return ValidationContext(trust_roots=anchors, allow_fetching=False, moment=moment)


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
