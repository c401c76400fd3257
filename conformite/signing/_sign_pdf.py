"""The PAdES signature."""

import io

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.general import SigningError

from conformite._errors import refuse
from conformite.keys import Identity
from conformite.signing._read_signature import read_signature
from conformite.signing._timestamping import TimestampClient
from conformite.signing._trust import distrust
from conformite.text import Text


def sign_pdf(pdf: bytes, identity: Identity, reason: str, timestamp_url: str | None = None) -> bytes:
    """Add an invisible signature as the file's last revision, so that it covers every byte.

    The file is read back as a verifier would read it, and is given only if it passes.
    """
    signer = signers.SimpleSigner.load_pkcs12_data(identity.as_pkcs12(), [])
    metadata = signers.PdfSignatureMetadata(
        field_name="Signature",
        subfilter=SigSeedSubFilter.PADES,  # not pyHanko's default
        md_algorithm="sha256",
        reason=reason,
    )
    stamper, output = TimestampClient(timestamp_url) if timestamp_url else None, io.BytesIO()
    try:
        signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), metadata, signer, stamper, output=output)
    except SigningError as error:
        why = Text("Signing failed ({e}). Nothing is signed.", e=error.msg)
        raise refuse(why) from None
    signed = output.getvalue()
    if fault := distrust(read_signature(signed, [identity.certificate]), None, has_roots=True):
        why = Text("The document would not pass verification. {f} Nothing is signed.", f=fault)
        raise refuse(why)
    return signed
