"""What the office decided, in words: on the study as a whole, and on what its designer declares."""

from collections.abc import Collection, Iterator

from conformite._result import Result
from conformite.derogations._review import Outcome, Recorded
from conformite.engine._outcome import RuleResult
from conformite.report._imprint import Imprint
from conformite.report._wording import KINDS, scopes
from conformite.text import Text

OUTCOMES: dict[Outcome | None, Text] = {
    "accepted": Text("Étude acceptée", "Study accepted"),
    "returned": Text("Étude retournée", "Study returned"),
    None: Text("Sans décision", "No decision"),
}
# Why a report is no approval. An acceptance gives its `extent`.
MEANINGS: dict[Outcome | None, Text] = {
    "returned": Text(
        "Le bureau a retourné cette étude à son auteur. Ce rapport ne vaut pas approbation, quel que soit le "
        "verdict du calcul.",
        "The office returned this study to its designer. This report is no approval, whatever the "
        "calculation’s verdict.",
    ),
    None: Text(
        "Ce rapport atteste un calcul. Il ne dit pas que l’étude est acceptée, et ne vaut pas approbation.",
        "This report attests a calculation. It does not say that the study is accepted, and is no approval.",
    ),
}
CHECKED = Text("déclaration vérifiée par le réviseur", "declaration checked by the reviewer")
LAPSED = Text(
    "Ces points ont été refusés sur une révision précédente. Le refus n’a pas été reporté sur celle-ci, et "
    "personne ne les a revus :",
    "These points were rejected on an earlier revision. The rejection did not carry over to this one, and "
    "nobody has looked at them again:",
)
SETTLED = Text("tranchée par le réviseur", "settled by the reviewer")


def headline(outcome: Outcome | None, with_derogations: bool) -> Text:
    if outcome == "accepted" and with_derogations:
        return Text("Étude acceptée, avec dérogations", "Study accepted, with derogations")
    return OUTCOMES[outcome]


def mark(imprint: Imprint) -> Text:
    """What a report is, for the head of each page and for its signature."""
    if imprint.kind != "official":
        return KINDS[imprint.kind]
    return Text("{k} · {o}", "{k} · {o}", k=KINDS[imprint.kind], o=OUTCOMES[imprint.outcome])


def extent(scope: Collection[str]) -> Text:
    """How far an acceptance goes."""
    return Text(
        "L’acceptation ne vaut que pour : {s}.",
        "The acceptance holds only for: {s}.",
        s=scopes(scope),
    )


def remark(result: Result, rule: RuleResult) -> Text | None:
    """The reviewer's part in a rule's status."""
    if result.review is None:
        return None
    if result.review.on(rule.id):
        return SETTLED
    return CHECKED if rule.status == "pass" and result.review.has_checked(rule) else None


def on_trust(result: Result) -> Text | None:
    """How many rules pass on a declaration, and how many of those the reviewer has checked."""
    declared = [rule for rule in result.rules if rule.declared and rule.status == "pass"]
    if not declared:
        return None
    said = Text(
        "{n} {n?règle est respectée|règles sont respectées} sur déclaration. "
        "Vérifiées par le réviseur : {k} sur {n}.",
        "{n} {n?rule passes|rules pass} on a declaration. Checked by the reviewer: {k} of {n}.",
        n=len(declared),
        k=sum(map(result.review.has_checked, declared)) if result.review else 0,
    )
    if figures := sum(bool(rule.declared_figures) for rule in declared):
        return Text(
            "{s} Parmi les autres, {f} {f?repose|reposent} sur des chiffres déclarés, pris tels quels.",
            "{s} Of the others, {f} {f?rests|rest} on declared figures, taken as given.",
            s=said,
            f=figures,
        )
    return said


def by_judgement(result: Result) -> Iterator[Text]:
    """What the reviewer let through where no calculation could, rejected, or has not looked at again."""
    if (review := result.review) is None:
        return
    if settled := sum(decision.on == "rule" and decision.accepted for decision in review.decisions):
        yield Text(
            "{n} {n?règle au cas par cas est admise|règles au cas par cas sont admises} par le réviseur.",
            "The reviewer lets {n} case-by-case {n?rule|rules} pass.",
            n=settled,
        )
    if rejected := sum(not decision.accepted for decision in review.decisions):
        yield Text(
            "Le réviseur a refusé {n} {n?point|points}.",
            "The reviewer has rejected {n} {n?point|points}.",
            n=rejected,
        )
    if review.lapsed:
        yield Text(
            "{n} {n?point refusé|points refusés} sur une révision précédente "
            "{n?n’a pas été revu|n’ont pas été revus}.",
            "{n} {n?point|points} rejected on an earlier revision {n?has|have} not been looked at again.",
            n=len(review.lapsed),
        )


def caveats(result: Result) -> list[Text]:
    """What a verdict owes to somebody's word."""
    return [*filter(None, [on_trust(result)]), *by_judgement(result)]


def answer(decision: Recorded) -> Text:
    return Text("Accepté", "Accepted") if decision.accepted else Text("Refusé", "Rejected")


def ruling(decision: Recorded, subject: Text) -> Text:
    return Text(
        "{s} : {a} ({w}). {r}",
        "{s}: {a} ({w}). {r}",
        s=subject,
        a=answer(decision),
        w=author(decision),
        r=decision.reason,
    )


def author(decision: Recorded) -> Text:
    """Who made a decision, when, and on which revision if it was carried over."""
    if decision.decided_at is None:
        return Text.of(decision.reviewer)
    made = Text("{w}, {d}", "{w}, {d}", w=decision.reviewer, d=f"{decision.decided_at:%Y-%m-%d %H:%M}")
    if decision.carried_from is None:
        return made
    return Text("{m}, sur la révision {n}", "{m}, on revision {n}", m=made, n=decision.carried_from)
