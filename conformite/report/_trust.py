"""Why a signer is not to be trusted."""

import datetime

from conformite._text import Text
from conformite.report._certificates import Role, roles_of
from conformite.report._signature import Signature


def distrust(signature: Signature, role: Role | None, has_roots: bool) -> Text | None:
    certificate = signature.certificate
    if certificate is None or not signature.intact:
        return Text("La signature ne tient pas.", "The signature does not hold.")
    if not has_roots:
        return Text("Aucun certificat de confiance (--trust).", "No trusted certificate is given (--trust).")
    if not signature.chained and certificate.not_valid_after_utc < datetime.datetime.now(datetime.UTC):
        return Text(
            "Son certificat a expiré le {d}, et aucun horodatage reconnu ne le précède.",
            "Its certificate expired on {d}, and no trusted timestamp comes before that.",
            d=certificate.not_valid_after_utc.date(),
        )
    if not signature.chained:
        return Text(
            "Son certificat ne vient pas de l’autorité de confiance, quel que soit le nom qu’il porte.",
            "Its certificate does not come from the trusted authority, whatever name it bears.",
        )
    if role and role not in roles_of(certificate):
        return Text("Il n’a pas le rôle {r}.", "The signer lacks the role of {r}.", r=role)
    return None
