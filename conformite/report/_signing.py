"""The PAdES signature."""

import io

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko.sign.fields import SigSeedSubFilter

from conformite.report._keys import Identity


def sign_pdf(pdf: bytes, identity: Identity, reason: str) -> bytes:
    """Add an invisible signature as the file's last revision, so that it covers every byte."""
    signer = signers.SimpleSigner.load_pkcs12_data(identity.pkcs12, [], identity.password)
    metadata = signers.PdfSignatureMetadata(
        field_name="Signature",
        subfilter=SigSeedSubFilter.PADES,  # not pyHanko's default
        md_algorithm="sha256",
        reason=reason,
    )
    output = io.BytesIO()
    signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), metadata, signer, output=output)
    return output.getvalue()
