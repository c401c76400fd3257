"""[CONTROLS] and [RULES], with their values in SI."""

from conformite.study._network import Clause, Control, Links, Nodes
from conformite.study.epanet._lines import Lines, Row, RowError, keyword, lookup
from conformite.study.epanet._links import FIXED_STATUS, LINK, SETTING
from conformite.study.epanet._nodes import NODE
from conformite.study.epanet._options import Options, seconds
from conformite.text import Text

_NODE_WORDS = ("NODE", "JUNC", "RESER", "TANK")
_LINK_WORDS = ("LINK", "PIPE", "PUMP", "VALVE")
_RELATIONS = ("<>", "<=", ">=", "=", "<", ">", "IS", "NOT", "BELOW", "ABOVE")
_STATES = ("OPEN", "CLOSED", "ACTIVE")
_FOLLOWS = {
    "RULE": ("IF",),
    "IF": ("AND", "OR", "THEN"),
    "THEN": ("AND", "ELSE", "PRIO", "DISABLED"),
    "ELSE": ("AND", "PRIO", "DISABLED"),
    "PRIO": ("DISABLED",),
    "DISABLED": ("RULE",),
}
_VALUE = Text("Value")


class ControlReader:
    def __init__(self, lines: Lines, options: Options, nodes: Nodes, links: Links) -> None:
        self._lines, self._options, self._nodes, self._links = lines, options, nodes, links

    def controls(self) -> tuple[Control, ...]:
        controls = []
        for row in self._lines.rows("CONTROLS"):
            with self._lines.reading(row, 6, 9):
                if row.tokens[-1].upper() != "DISABLED":
                    controls.append(self._control(row.tokens))
        return tuple(controls)

    def rules(self) -> tuple[tuple[Clause, ...], ...]:
        groups: list[list[Row]] = []
        for row in self._lines.rows("RULES"):
            if row.tokens[0].upper() == "RULE" or not groups:
                groups.append([])
            groups[-1].append(row)
        return tuple(rule for group in groups if (rule := self._rule(group)))

    def _control(self, tokens: list[str]) -> Control:
        link = self._controlled(tokens[1])
        action = self._action(link, tokens[2], ("OPEN", "CLOSED"))
        if tokens[4].upper().startswith(("TIME", "CLOCKTIME")):
            return Control(
                link, action, keyword(tokens[4], ("TIME", "CLOCKTIME")), seconds(self._lines, tokens[5:])
            )
        node = lookup(tokens[5], self._nodes.index, NODE)
        factor = self._options.pressure_m if self._nodes.is_junction[node] else self._options.length_m
        value = self._lines.number(tokens[7], _VALUE) * factor
        return Control(link, action, keyword(tokens[6], ("ABOVE", "BELOW")), value, node)

    def _controlled(self, name: str) -> int:
        link = lookup(name, self._links.index, LINK)
        if self._links.check_valve[link]:
            raise RowError(FIXED_STATUS)
        return link

    def _action(self, link: int, token: str, states: tuple[str, ...]) -> str | float:
        kind = str(self._links.kind[link])
        if token[0].isalpha() or kind == "GPV":
            return keyword(token, states)
        return self._lines.number(token, SETTING, minimum=0) * self._options.setting(kind)

    def _rule(self, rows: list[Row]) -> tuple[Clause, ...]:
        clauses, part = [], "RULE"
        with self._lines.reading(rows[0]):
            keyword(rows[0].tokens[0], ("RULE",))
            if not any(row.tokens[0].upper() == "THEN" for row in rows):
                raise RowError(Text("This rule has no THEN."))
        for row in rows[1:]:
            with self._lines.reading(row):
                word = keyword(row.tokens[0], _FOLLOWS[part])
                part = word if word in _FOLLOWS else part
                if part == "PRIO":
                    clauses.append(Clause("PRIORITY", repr(self._lines.number(row.tokens[1], _VALUE))))
                elif part == "IF":
                    clauses.append(self._premise(word, row.tokens))
                elif part != "DISABLED":
                    link = self._controlled(row.tokens[2])
                    action = self._action(link, row.tokens[5], _STATES)
                    rest = f"STATUS IS {action}" if isinstance(action, str) else f"SETTING IS {action!r}"
                    clauses.append(Clause(word, rest, link=link, acts=True))
        return () if part == "DISABLED" else tuple(clauses)

    def _premise(self, word: str, tokens: list[str]) -> Clause:
        options, number = self._options, self._lines.number
        subject = keyword(tokens[1], (*_NODE_WORDS, *_LINK_WORDS, "SYSTEM"))
        if subject == "SYSTEM":
            variable, relation = (
                keyword(tokens[2], ("DEMAND", "TIME", "CLOCKTIME")),
                keyword(tokens[3], _RELATIONS),
            )
            if variable == "DEMAND":
                return Clause(
                    word, f"SYSTEM DEMAND {relation} {number(tokens[4], _VALUE) * options.flow_l_s!r}"
                )
            time_s = seconds(self._lines, tokens[4:])
            return Clause(word, f"SYSTEM {variable} {relation} {time_s} SECONDS")
        relation = keyword(tokens[4], _RELATIONS)
        if subject in _LINK_WORDS:
            link = lookup(tokens[2], self._links.index, LINK)
            variable = keyword(tokens[3], ("FLOW", "STATUS", "SETTING"))
            value = (
                self._action(link, tokens[5], _STATES)
                if variable != "FLOW"
                else number(tokens[5], _VALUE) * options.flow_l_s
            )
            return Clause(word, f"{variable} {relation} {value}", link=link)
        node = lookup(tokens[2], self._nodes.index, NODE)
        factors = {"DEMAND": options.flow_l_s, "PRESSURE": options.pressure_m}
        factors |= dict.fromkeys(("HEAD", "GRADE", "LEVEL"), options.length_m)
        if not self._nodes.is_junction[node]:
            factors |= {"FILLTIME": 1.0, "DRAINTIME": 1.0}
        variable = keyword(tokens[3], factors)
        return Clause(
            word, f"{variable} {relation} {number(tokens[5], _VALUE) * factors[variable]!r}", node=node
        )
