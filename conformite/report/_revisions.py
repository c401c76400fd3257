"""A proposal and a comparison, in words and for the terminal."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from conformite.design._comparison import Changed, Comparison
from conformite.design._proposal import Article, Proposal
from conformite.engine._outcome import GRAVITY, Finding
from conformite.report import _wording as wording
from conformite.report._review_wording import OUTCOMES
from conformite.report._screen import Screen
from conformite.text import Text, formula, measure, some

STATES = {
    "new": Text("New findings"),
    "mended": Text("Findings mended"),
    "set_aside": Text("Findings that are no longer judged"),
    "remaining": Text("Findings that remain"),
}
KINDS = {
    "pipe": Text("Pipe"),
    "tank": Text("Tank"),
    "air_valve": Text("Air valve"),
    "washout": Text("Washout"),
    "section": Text("Section"),
}
BEFORE, AFTER = Text("Before"), Text("After")
_MOST_ROWS, _MOST_ELEMENTS = 60, 6


def by_rule(findings: Iterable[Changed], state: str) -> list[list[Changed]]:
    """Those in one state, rule by rule, the gravest rules first."""
    rules = [list(own) for _, own in groupby((f for f in findings if f.state == state), lambda f: f.rule)]
    return sorted(
        rules, key=lambda own: min(GRAVITY.index(f.status) for c in own if (f := c.after or c.before))
    )


def course(changed: Changed) -> Text:
    """A finding from one revision to the next."""

    def said(finding: Finding) -> Text:
        status = wording.STATUSES[finding.status]
        if finding.fact is None:
            return Text("{s}: {m}", s=status, m=some(finding.missing, 2))
        return Text(
            "{s}: {v} ({k} {r})",
            s=status,
            v=wording.found(finding),
            k=wording.limit_kind(finding),
            r=wording.required(finding),
        )

    sides = [said(finding) for finding in (changed.before, changed.after) if finding]
    same = len(sides) == 1 or sides[0].render("en") == sides[1].render("en")
    return sides[0] if same else formula("{a} → {b}", a=sides[0], b=sides[1])


def verdicts(before: str, after: str) -> Text:
    return formula("{a} → {b}", a=wording.VERDICTS[before], b=wording.VERDICTS[after])


def unjudged(scope: Sequence[str] | None) -> Text | None:
    """A file that does not say its scope gets no claim about it."""
    return None if scope is None else wording.unjudged(scope)


def left_out(comparison: Comparison) -> list[Text]:
    """What the two verdicts did not judge; once, if it is the same."""
    old, new = comparison.old.scope, comparison.new.scope
    if set(old or ()) == set(new or ()):
        return [said] if (said := unjudged(new)) else []
    sides = ((BEFORE, unjudged(old)), (AFTER, unjudged(new)))
    return [formula("{w} · {s}", w=when, s=said) for when, said in sides if said]


def cost(proposal: Proposal) -> Text:
    text = Text(
        "{w}: {a:0} before, {b:0} after.",
        w=Text("Relative cost of the pipes") if proposal.relative_cost else Text("Cost"),
        a=proposal.cost_before,
        b=proposal.cost_after,
    )
    unpriced = [article.label for article in proposal.bill if article.price is None]
    if proposal.relative_cost or not unpriced:
        return text
    return Text("{t} With no price, so not counted: {u}.", t=text, u=some(unpriced))


def quantities(article: Article) -> tuple[Text, ...]:
    return tuple(measure(quantity or None, article.unit) for quantity in (article.before, article.after))


def _findings(screen: Screen, findings: Sequence[Changed], state: str, everything: bool) -> None:
    most = None if everything else _MOST_ELEMENTS
    for rank, own in enumerate(by_rule(findings, state)):
        if not rank:
            screen.heading(STATES[state])
        screen.line(screen.styled(own[0].title, "bold"), screen.styled(f"[{own[0].rule}]", "dim"))
        for changed in own[:most]:
            screen.bullet(changed.element and f"{changed.element} ·", course(changed))
        screen.rest(len(own), most)


def show_comparison(screen: Screen, comparison: Comparison, everything: bool) -> None:
    screen.table(
        (
            (title, side.name, side.project, wording.VERDICTS[side.verdict], side.report or "")
            for title, side in ((BEFORE, comparison.old), (AFTER, comparison.new))
        ),
        indent=0,
    )
    for title, side in ((BEFORE, comparison.old), (AFTER, comparison.new)):
        if side.outcome:
            screen.bullet(formula("{w} · {o}.", w=title, o=OUTCOMES[side.outcome]))
    for note in (*left_out(comparison), *comparison.notes):
        screen.bullet(note)
    for state in STATES:
        _findings(screen, comparison.findings, state, everything)
    screen.heading(Text("Inputs that changed"))
    most = None if everything else _MOST_ROWS
    screen.table((difference.field, difference.words()) for difference in comparison.inputs[:most])
    screen.rest(len(comparison.inputs), most)
    if not comparison.inputs:
        screen.line(Text("None."), indent=2)


def show_proposal(screen: Screen, proposal: Proposal, everything: bool) -> None:
    most = None if everything else _MOST_ROWS
    screen.line(verdicts(proposal.verdict_before, proposal.verdict), style="bold")
    if said := unjudged(proposal.scope):
        screen.line(said)
    screen.heading(Text("Changes"))
    screen.table(
        ((KINDS[c.kind], c.element, c.before, c.after) for c in proposal.changes[:most]),
        ("", "", BEFORE, AFTER),
    )
    screen.rest(len(proposal.changes), most)
    if not proposal.changes:
        screen.line(Text("None.", context="changes"), indent=2)
    screen.heading(Text("Quantities and cost"))
    screen.table(
        ((article.label, *quantities(article), article.price) for article in proposal.bill),
        ("", BEFORE, AFTER, Text("Unit cost")),
        right=(1, 2, 3),
    )
    screen.line(cost(proposal), indent=2, style="bold")
    if proposal.mended:
        screen.heading(STATES["mended"])
        screen.table(
            (own[0].title, some([c.element for c in own if c.element]))
            for own in by_rule(proposal.mended, "mended")
        )
    _findings(screen, proposal.new, "new", everything)
    if proposal.obstacles:
        screen.heading(Text("What still fails"))
    for obstacle in proposal.obstacles:
        screen.line(
            screen.styled(obstacle.title, "bold red"),
            screen.styled(f"[{obstacle.rule}]", "dim"),
            some(obstacle.elements),
        )
        screen.line(obstacle.why, indent=2)
    if proposal.pressure_breaks:
        screen.heading(Text("Static pressure that is too high"))
        for place in proposal.pressure_breaks[:most]:
            screen.bullet(place.advice)
        screen.rest(len(proposal.pressure_breaks), most)
        screen.line(AFTER_A_BREAK, indent=2)
    if proposal.notes:
        screen.heading("Notes")
    for note in proposal.notes:
        screen.bullet(note)


AFTER_A_BREAK = Text(
    "Add them to the model, then ask for another proposal: the pipes below them will have less head, and a "
    "break-pressure tank must receive the peak flow."
)
