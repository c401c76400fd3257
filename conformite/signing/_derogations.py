"""Derogations from their signed files."""

import datetime
from collections.abc import Mapping, Sequence

from conformite._errors import refuse
from conformite.derogations import Presented, Rulings
from conformite.keys import read_certificates
from conformite.signing._verification import DAMAGED, verify_pdf
from conformite.text import Text


def read_rulings(
    signed: Mapping[str, bytes],
    roots: bytes,
    *,
    revoked: Sequence[str] | None = None,
    moment: datetime.datetime | None = None,
) -> Rulings:
    """`roots` is PEM. `revoked` holds the numbers that the register has revoked, where it can be seen.

    Signers are judged at `moment`, or now. But the register vouches for its own derogations and for their
    dates, so theirs are judged as they were on the day, and a key that has since expired undoes nothing.
    """

    trusted = read_certificates(roots, "trust") if roots else []
    presented, files = [], dict[str, bytes]()
    for name, data in signed.items():
        found = verify_pdf(data, name, trusted, moment=moment)
        if not found.sound:
            raise refuse(DAMAGED, name)
        if (derogation := found.derogation) is None:
            why = Text("This PDF is not a derogation.")
            raise refuse(why, name)
        if revoked is not None:
            found = verify_pdf(data, name, trusted, moment=derogation.issued_at)
        gone = None if revoked is None else derogation.number in revoked
        presented.append(
            Presented(
                derogation=derogation,
                signer=found.signer or "",
                trusted=found.trusted,
                distrust=found.distrust,
                revoked=gone,
            )
        )
        files[f"{len(files) + 1}-{derogation.number}.pdf"] = data
    return Rulings(
        tuple(presented), files={"derogation": files, "trust": {"trust.pem": roots} if roots else {}}
    )
