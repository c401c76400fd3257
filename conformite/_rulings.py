"""The derogations that a user presents as files. The signing libraries are imported only if there is one."""

from collections.abc import Sequence
from pathlib import Path

from conformite.derogations import Rulings
from conformite.documents import read_bytes


def rulings_of_files(derogations: Sequence[Path], trust: Sequence[Path]) -> Rulings:
    if not derogations:
        return Rulings()
    from conformite.keys import as_pem, read_certificates
    from conformite.signing import read_rulings

    signed = {str(path): read_bytes(path) for path in derogations}
    roots = as_pem(root for path in trust for root in read_certificates(read_bytes(path), str(path)))
    return read_rulings(signed, roots)
