"""The scheme for the terminal. What is drawn is ASCII, which every console has, and fits 80 columns."""

from collections.abc import Iterator, Sequence

from conformite.report import _balance as balance
from conformite.report import _levels as levels
from conformite.report._cards import KINDS, Card, absent_card, cards
from conformite.report._outline import Group, Outline, outline, without_shortcuts
from conformite.report._wording import STATUSES
from conformite.report.terminal._screen import Screen
from conformite.result import Result, SchemeResult
from conformite.text import Text, formula, unit_name

_COLOURS = {"fail": "bold red", "waived": "cyan", "warning": "yellow"}
_MOST_ZONES, _MOST_TANKS, _MOST_BRANCHES, _WIDEST, _DEEPEST = 4, 8, 24, 5, 9
_RAMP_KEY = Text("One sign an hour: 0 to 9 tenths of the useful volume, # full, _ empty.")


def show_scheme(screen: Screen, result: Result, *, everything: bool) -> None:
    if (scheme := result.scheme) is None:
        return
    rows = balance.rows(result)
    screen.heading(balance.TITLE)
    _balance(screen, rows, None if everything else _MOST_ZONES)
    if raised := balance.raised_peak(result, rows):
        screen.line(raised, indent=2, style="dim")
    for remark in balance.remarks(result):
        screen.line(remark, indent=2)
    screen.heading(Text("From sources to zones"))
    _tree(screen, scheme, rows, everything)
    _levels(screen, scheme, None if everything else _MOST_TANKS)


def _balance(screen: Screen, rows: Sequence[balance.Row], most: int | None) -> None:
    def line(cell: balance.Cell) -> tuple[object, ...]:
        (value, needed), colour = cell.figures, _COLOURS.get(cell.status or "", "")
        said = (STATUSES.get(cell.status or ""), balance.PROVISIONAL if cell.provisional else None)
        return (
            cell.title,
            screen.styled(value, colour),
            needed or "",
            "" if cell.value is None else unit_name(cell.unit),
            screen.styled(tuple(filter(None, said)), colour),
        )

    for row in rows[:most]:
        if row is not rows[0]:
            screen.line()
        screen.line(
            screen.styled(Text("Zone {z}", z=row.zone.id), "bold"), "·", balance.points(row.zone), indent=2
        )
        header = "", Text("Value"), Text("Needed"), "", ""
        screen.table(map(line, row.cells), header, right=(1, 2), indent=4)
    screen.rest(len(rows), most)


def _tree(screen: Screen, scheme: SchemeResult, rows: Sequence[balance.Row], everything: bool) -> None:
    widest, deepest = (
        (len(scheme.works) + len(scheme.zones), 2 * _DEEPEST) if everything else (_WIDEST, _DEEPEST)
    )
    drawn = outline(scheme, [row.zone.key for row in rows], widest, deepest)
    if is_dense := len(drawn.links) > _MOST_BRANCHES:
        whole, drawn = drawn, without_shortcuts(drawn)
        is_dense = drawn.links != whole.links
    said, seen = cards(scheme, drawn, rows), set[Group]()
    roots = [group for layer in drawn.layers for group in layer if not drawn.before(group)]
    branches = [branch for root in roots for branch in _branches(drawn, root, "  ", "  ", seen)]
    most = None if everything else _MOST_BRANCHES
    for lead, stem, group, is_repeat in branches[:most]:
        card = said[group]
        if is_repeat:
            told = card.lines[:1] if card.kind == "zone" else ()
            card = card._replace(lines=(*told, Text("see above")))
        _card(screen, card, lead, stem, named=len(group) == 1 and card.kind not in ("source", "zone"))
    screen.rest(len(branches), most)
    if is_dense:
        omitted = Text("A link that a longer way doubles is left out.")
        screen.line(omitted, indent=2, style="dim")
    for work in scheme.absent[:most]:
        _card(screen, absent_card(work), "  ", "  ", named=True)
    screen.rest(len(scheme.absent), most)


def _branches(
    drawn: Outline, group: Group, lead: str, stem: str, seen: set[Group]
) -> Iterator[tuple[str, str, Group, bool]]:
    """Each line's lead and the stem under it, its group, and whether that was already written."""
    yield lead, stem, group, group in seen
    if group in seen:
        return
    seen.add(group)
    following = sorted(drawn.after(group), key=lambda other: bool(drawn.after(other)))
    for other in following:
        fork, below = ("`- ", "   ") if other == following[-1] else ("|- ", "|  ")
        yield from _branches(drawn, other, stem + fork, stem + below, seen)


def _card(screen: Screen, card: Card, lead: str, stem: str, *, named: bool) -> None:
    kind = formula("({k})", k=KINDS[card.kind]) if named and card.kind else None
    title = screen.styled(card.title, _COLOURS.get(card.status or "", "bold"))
    details = [part for line in card.lines for part in ("·", line)]
    screen.line(title, kind, *details, indent=len(lead), lead=lead, stem=stem)


def _levels(screen: Screen, scheme: SchemeResult, most: int | None) -> None:
    if why := levels.why_no_day(scheme):
        screen.line(why, indent=2, style="dim")
    if not (tanks := levels.charted(scheme)):
        return
    screen.heading(Text("Tanks over the design day"))
    screen.table(
        (
            (
                tank.id,
                "".join(map(_sign, levels.shares(tank)[:-1])),
                screen.styled(levels.day_in_words(tank), "yellow" if levels.empty_spells(tank) else ""),
            )
            for tank in tanks[:most]
        ),
        ("", "".join(f"{hour}h".ljust(6) for hour in (0, 6, 12, 18)), ""),
        whole=(1,),
    )
    screen.rest(len(tanks), most)
    screen.line(_RAMP_KEY, indent=2, style="dim")


def _sign(share: float) -> str:
    return "_" if share == 0 else "#" if share == 1 else str(int(10 * share))
