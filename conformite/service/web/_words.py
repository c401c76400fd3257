"""The service's own words."""

from dataclasses import replace

from conformite._errors import InputError
from conformite.service._register import STATES as _ENTRY_STATES
from conformite.text import Lang, Text

STATES = _ENTRY_STATES | {
    "pending": Text("À réviser", "Awaiting review"),
    "signing": Text("En cours de signature", "Being signed"),
    "accepted": Text("Acceptée", "Accepted"),
    "returned": Text("Retournée", "Returned"),
    "replaced": Text("Remplacée", "Replaced"),
    "queued": Text("En attente", "Waiting"),
    "running": Text("Calcul en cours", "Running"),
    "checking": Text("Calcul hydraulique et règles", "Hydraulics and rules"),
    "searching": Text("Recherche des diamètres", "Searching for diameters"),
    "printing": Text("Rédaction du rapport", "Writing the report"),
    "done": Text("Terminé", "Done"),
    "unusable": Text("Fichiers inutilisables", "Unusable files"),
    "failed": Text("Calcul interrompu", "Broken off"),
    "genuine": Text("Authentique", "Genuine"),
    "superseded": Text(
        "Remplacé par un rapport plus récent ou une autre décision",
        "Superseded by a later report or decision",
    ),
    "reopened": Text("Décision rouverte : ce rapport ne vaut plus", "Reopened: this report no longer stands"),
    "expired_derogation": Text("Repose sur une dérogation expirée", "Rests on an expired derogation"),
    "not_yet": Text("Pas encore en vigueur", "Not yet in force"),
    "revoked_derogation": Text("Repose sur une dérogation révoquée", "Rests on a revoked derogation"),
}
ROLES = {
    "contractor": Text("prestataire", "contractor"),
    "reviewer": Text("réviseur", "reviewer"),
    "approver": Text("approbateur", "approver"),
    "administrator": Text("administrateur", "administrator"),
}
FIELDS = {
    "username": Text("Identifiant", "Username"),
    "password": Text("Mot de passe", "Password"),
    "current": Text("Mot de passe actuel", "Current password"),
    "full_name": Text("Nom complet", "Full name"),
    "organisation": Text("Organisation", "Organisation"),
    "reference": Text("Référence", "Reference"),
    "name": Text("Nom", "Name"),
    "files": Text("Fichiers", "Files"),
    "note": Text("Note pour le réviseur", "Note to the reviewer"),
    "comment": Text("Commentaire", "Comment"),
    "reason": Text("Motif", "Reason"),
    "conditions": Text("Conditions", "Conditions"),
    "elements": Text("Éléments", "Elements"),
    "worst_value": Text("Pire valeur acceptée", "Worst value accepted"),
    "worst_gap": Text("Plus grand écart à l’exigence", "Largest gap from the requirement"),
    "first_day": Text("Premier jour", "First day"),
    "last_day": Text("Dernier jour", "Last day"),
    "expires_before": Text("Expire au plus tard le", "Expires by"),
    "project": Text("Référence du projet", "Project reference"),
    "rule": Text("Règle", "Rule"),
    "number": Text("Numéro", "Number"),
}


def explained(error: InputError, lang: Lang) -> list[str]:
    """Each problem under the label that its field has on the page."""
    return [
        (
            replace(problem, field=None, cell=FIELDS[problem.field]) if problem.field in FIELDS else problem
        ).render(lang)
        for problem in error.problems
    ]
