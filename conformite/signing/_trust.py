"""Why a signer is not to be trusted."""

import datetime

from cryptography import x509

from conformite._errors import quoted
from conformite.keys import Role, common_name, roles_of, signs_timestamps, usage_fault
from conformite.signing._read_signature import Signature
from conformite.text import Text


def distrust(signature: Signature, role: Role | None, has_roots: bool) -> Text | None:
    certificate, chain = signature.certificate, signature.chain
    if certificate is None or not signature.intact:
        return Text("The signature does not hold.")
    if not has_roots:
        return Text("No trusted certificate is given (--trust).")
    if chain.fault:
        return chain.fault
    if signature.weak:
        return Text("The signature is made by too short a key, or with SHA-1 or MD5.")
    # Whoever trusts this very certificate has chosen it as a signer, unless it is there for its timestamps.
    chosen = chain.pinned is not None and not signs_timestamps(chain.pinned)
    if not chosen and (fault := usage_fault(chain.pinned or certificate)):
        return fault
    stamp = signature.timestamp if signature.timestamp_trusted else None
    if (lapsed := chain.out_of_date(signature.moment)) and not (stamp and chain.holds_at(stamp)):
        return _out_of_date(lapsed, certificate, signature.moment)
    if role and role not in roles_of(certificate):
        return Text("The signer lacks the role of {r}.", r=role)
    return None


def _out_of_date(lapsed: x509.Certificate, signer: x509.Certificate, moment: datetime.datetime) -> Text:
    which = Text("Its certificate")
    if lapsed.subject != signer.subject:
        name = quoted(common_name(lapsed.subject))
        which = Text("The certificate of its authority {n}", n=name)
    elif lapsed != signer:
        which = Text("Its certificate given to --trust")
    if moment < lapsed.not_valid_before_utc:
        return Text("{c} is not valid until {d}.", c=which, d=lapsed.not_valid_before_utc.date())
    return Text(
        "{c} expired on {d}, and no trusted timestamp places the signature within its validity.",
        c=which,
        d=lapsed.not_valid_after_utc.date(),
    )
