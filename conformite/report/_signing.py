"""The PAdES signature."""

import io

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers, timestamps
from pyhanko.sign.fields import SigSeedSubFilter

from conformite._errors import refuse
from conformite._text import Text
from conformite.report._keys import Identity

_TIMESTAMP_TIMEOUT_S = 20


def sign_pdf(pdf: bytes, identity: Identity, reason: str, timestamp_url: str | None = None) -> bytes:
    """Add an invisible signature as the file's last revision, so that it covers every byte."""
    signer = signers.SimpleSigner.load_pkcs12_data(identity.as_pkcs12(), [])
    metadata = signers.PdfSignatureMetadata(
        field_name="Signature",
        subfilter=SigSeedSubFilter.PADES,  # not pyHanko's default
        md_algorithm="sha256",
        reason=reason,
    )
    stamper = (
        timestamps.HTTPTimeStamper(timestamp_url, timeout=_TIMESTAMP_TIMEOUT_S) if timestamp_url else None
    )
    output = io.BytesIO()
    try:
        signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), metadata, signer, stamper, output=output)
    except (OSError, ValueError) as error:
        if stamper is None:
            raise
        why = Text(
            "L’autorité d’horodatage n’a pas donné d’horodatage ({e}). Rien n’est signé.",
            "The timestamp authority gave no timestamp ({e}). Nothing is signed.",
            e=str(error) or type(error).__name__,
        )
        raise refuse(why, timestamp_url) from None
    return output.getvalue()
