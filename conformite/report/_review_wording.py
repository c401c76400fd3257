"""What the office decided, in words: on the study as a whole, and on what its designer declares."""

from collections.abc import Collection, Iterator

from conformite.derogations import Outcome, Recorded
from conformite.engine import RuleResult
from conformite.report._report_info import ReportInfo
from conformite.report._wording import KINDS, scopes
from conformite.result import Result
from conformite.text import Text, formula

OUTCOMES: dict[Outcome | None, Text] = {
    "accepted": Text("Study accepted"),
    "returned": Text("Study returned"),
    None: Text("No decision"),
}
# Why a report is no approval. An acceptance gives its `extent`.
MEANINGS: dict[Outcome | None, Text] = {
    "returned": Text(
        "The office returned this study to its designer. This report is no approval, whatever the "
        "calculation’s verdict."
    ),
    None: Text(
        "This report attests a calculation. It does not say that the study is accepted, and is no approval."
    ),
}
CHECKED = Text("declaration checked by the reviewer")
LAPSED = Text(
    "These points were rejected on an earlier revision. The rejection did not carry over to this one, and "
    "nobody has looked at them again:"
)
SETTLED = Text("settled by the reviewer")


def headline(outcome: Outcome | None, with_derogations: bool) -> Text:
    if outcome == "accepted" and with_derogations:
        return Text("Study accepted, with derogations")
    return OUTCOMES[outcome]


def mark(info: ReportInfo) -> Text:
    """What a report is, for the head of each page and for its signature."""
    if info.kind != "official":
        return KINDS[info.kind]
    return formula("{k} · {o}", k=KINDS[info.kind], o=OUTCOMES[info.outcome])


def extent(scope: Collection[str]) -> Text:
    """How far an acceptance goes."""
    return Text("The acceptance holds only for: {s}.", s=scopes(scope))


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
        "{n} rule passes on a declaration. Checked by the reviewer: {k} of {n}.",
        plural="{n} rules pass on a declaration. Checked by the reviewer: {k} of {n}.",
        n=len(declared),
        k=sum(map(result.review.has_checked, declared)) if result.review else 0,
    )
    if figures := sum(bool(rule.declared_figures) for rule in declared):
        return Text(
            "{s} Of the others, {n} rests on declared figures, taken as given.",
            plural="{s} Of the others, {n} rest on declared figures, taken as given.",
            s=said,
            n=figures,
        )
    return said


def by_judgement(result: Result) -> Iterator[Text]:
    """What the reviewer let through where no calculation could, rejected, or has not looked at again."""
    if (review := result.review) is None:
        return
    if settled := sum(decision.on == "rule" and decision.accepted for decision in review.decisions):
        yield Text(
            "The reviewer lets {n} case-by-case rule pass.",
            plural="The reviewer lets {n} case-by-case rules pass.",
            n=settled,
        )
    if rejected := sum(not decision.accepted for decision in review.decisions):
        yield Text(
            "The reviewer has rejected {n} point.", plural="The reviewer has rejected {n} points.", n=rejected
        )
    if review.lapsed:
        yield Text(
            "{n} point rejected on an earlier revision has not been looked at again.",
            plural="{n} points rejected on an earlier revision have not been looked at again.",
            n=len(review.lapsed),
        )


def caveats(result: Result) -> list[Text]:
    """What a verdict owes to somebody's word."""
    return [*filter(None, [on_trust(result)]), *by_judgement(result)]


def answer(decision: Recorded) -> Text:
    return Text("Accepted") if decision.accepted else Text("Rejected")


def ruling(decision: Recorded, subject: Text) -> Text:
    return Text("{s}: {a} ({w}). {r}", s=subject, a=answer(decision), w=author(decision), r=decision.reason)


def author(decision: Recorded) -> Text:
    """Who made a decision, when, and on which revision if it was carried over."""
    if decision.decided_at is None:
        return Text.of(decision.reviewer)
    made = formula("{w}, {d}", w=decision.reviewer, d=f"{decision.decided_at:%Y-%m-%d %H:%M}")
    if decision.carried_from is None:
        return made
    return Text("{m}, on revision {n}", m=made, n=decision.carried_from)
