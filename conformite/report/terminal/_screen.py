"""Writing lines and tables to a terminal. Users' text is never read as markup or as a control code."""

from collections.abc import Iterable, Sequence
from typing import IO

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text as Styled

from conformite.text import Lang, Text, printable, word

_WIDEST = 110


class _Console(Console):
    def on_broken_pipe(self) -> None:
        raise BrokenPipeError  # rich would exit with 1, which is a verdict


class Screen:
    def __init__(self, file: IO[str], lang: Lang) -> None:
        self._console = _Console(file=file, highlight=False, markup=False, emoji=False)
        self._console.width = min(self._console.width, _WIDEST) if self._console.is_terminal else _WIDEST
        self._lang = lang

    def styled(self, value: object, style: str = "") -> Styled:
        return value if isinstance(value, Styled) else Styled(printable(word(value, self._lang)), style)

    def line(self, *parts: object, style: str = "", indent: int = 0, lead: str = "", stem: str = "") -> None:
        """Parts joined by spaces and wrapped. The indent holds `lead` on the first line, then `stem`."""
        text = Styled(" ", style).join(self.styled(part) for part in parts if part is not None)
        for wrapped in text.wrap(self._console, max(20, self._console.width - indent)):
            wrapped.rstrip()
            self._console.print(Styled(lead.rjust(indent)) + wrapped, soft_wrap=True)
            lead = stem

    def bullet(self, *parts: object) -> None:
        self.line(*parts, indent=4, lead="- ")

    def rest(self, count: int, most: int | None) -> None:
        if most is not None and count > most:
            rest = Text("... and {n} more: see --all.", plural="... and {n} more: see --all.", n=count - most)
            self.line(rest, indent=2, style="dim")

    def heading(self, title: object) -> None:
        self.line()
        self.line(word(title, self._lang).upper(), style="bold underline")

    def table(
        self,
        rows: Iterable[Sequence[object]],
        header: Sequence[object] = (),
        *,
        right: Sequence[int] = (),
        whole: Sequence[int] = (),
        indent: int = 2,
    ) -> None:
        """`right` holds the positions of the columns of numbers, and `whole` of those that never wrap."""
        cells = [[self.styled(cell) for cell in row] for row in rows]
        if not cells:
            return
        table = Table(box=None, show_header=bool(header), pad_edge=False, header_style="bold")
        for position in range(len(cells[0])):
            title = self.styled(header[position]) if header else ""
            table.add_column(
                title,
                justify="right" if position in right else "left",
                overflow="fold",
                no_wrap=position in whole,
            )
        for row in cells:
            table.add_row(*row)
        for segments in self._console.render_lines(Padding.indent(table, indent), pad=False):
            line = Styled.assemble(*((segment.text, segment.style or "") for segment in segments))
            line.rstrip()
            self._console.print(line, soft_wrap=True)
