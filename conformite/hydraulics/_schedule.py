"""When the model lets each pump run and each valve open.

A level control is taken to call for water, so that only patterns and clocks limit a link's hours. The
model's own run cannot tell this: it may have no duration, or tanks that happen to be full.
"""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from conformite._units import SECONDS_PER_DAY
from conformite.study._network import Clause, Control, Network

Action = str | float  # OPEN, CLOSED or ACTIVE; a pump's speed; a valve's setting

_MOST_DAYS = 7
_RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    "BELOW": operator.lt,
    ">": operator.gt,
    ">=": operator.ge,
    "ABOVE": operator.gt,
    "<>": operator.ne,
    "NOT": operator.ne,
}
_Event = tuple[int, bool, Action]  # its time, whether that is on the clock, and what it does


@dataclass(frozen=True)
class Schedule:
    network: Network

    @cached_property
    def links(self) -> list[int]:
        """Those that a pattern, a clock or a tank's level governs. Any other stays as the run leaves it."""
        links = self.network.links
        tanks = self.network.nodes.tanks
        by_level = {c.link for c in self.network.controls if c.node in tanks and links.is_pump[c.link]}
        return sorted({*links.speed_patterns, *self._events, *self._rules, *by_level})

    @cached_property
    def days(self) -> int:
        network = self.network
        patterns = (len(network.patterns[index]) for index in network.links.speed_patterns.values())
        span_s = max(
            [network.times.duration_s, *(count * network.times.pattern_step_s for count in patterns)]
        )
        return min(max(span_s // SECONDS_PER_DAY, 1), _MOST_DAYS)

    @cached_property
    def changes_s(self) -> list[int]:
        """The times within `days` at which something may change, from 0."""
        times, end_s = self.network.times, self.days * SECONDS_PER_DAY
        moments = [(time_s, on_clock) for events in self._events.values() for time_s, on_clock, _ in events]
        moments += [
            (int(words[3]), words[1] == "CLOCKTIME")
            for rules in self._rules.values()
            for rule in rules
            for words in (clause.rest.split() for clause in rule if _is_timed(clause))
        ]
        found = set(range(0, end_s, SECONDS_PER_DAY))
        if self._rules:
            moments.append((0, True))
        for time_s, on_clock in moments:
            first_s = (time_s - times.clock_start_s) % SECONDS_PER_DAY if on_clock else time_s
            found.update(range(first_s, end_s, SECONDS_PER_DAY if on_clock else end_s))
        if self.network.links.speed_patterns:
            found.update(range(-times.pattern_start_s % times.pattern_step_s, end_s, times.pattern_step_s))
        return sorted(found)

    def at(self, time_s: int) -> dict[int, Action]:
        return {link: self.action(link, time_s) for link in self.links}

    def is_on(self, link: int, action: Action) -> bool:
        links = self.network.links
        shuts_at_zero = links.kind[link] in ("pump", "pipe", "FCV")
        return action != "CLOSED" and not (shuts_at_zero and not isinstance(action, str) and action <= 0)

    def action(self, link: int, time_s: int) -> Action:
        network, links = self.network, self.network.links
        action: Action = str(links.status[link])
        if action != "CLOSED" and links.is_pump[link]:
            action = float(links.setting[link])
        action = self._called.get(link, action)
        if link in links.speed_patterns:
            action = float(network.factors(time_s)[links.speed_patterns[link]])
            if action <= 0:
                return 0.0
        clock_s = time_s + network.times.clock_start_s
        events = self._events.get(link, [])
        past = [
            ((clock_s - at_s) % SECONDS_PER_DAY if on_clock else time_s - at_s, -rank)
            for rank, (at_s, on_clock, _) in enumerate(events)
            if on_clock or at_s <= time_s
        ]
        # With no hour at which it opens again, it is the level that does so.
        if past and (link not in self._called or any(self.is_on(link, event[2]) for event in events)):
            latest = events[-min(past)[1]][2]
            action = action if link in links.speed_patterns and self.is_on(link, latest) else latest
        return self._ruled(link, time_s, action) if link in self._rules else action

    def _ruled(self, link: int, time_s: int, action: Action) -> Action:
        """Where no rule decides, the link stays as the last one left it."""
        span_s = self.days * SECONDS_PER_DAY
        earlier = sorted(self.changes_s, key=lambda change_s: (time_s - change_s) % span_s)
        for moment_s in (time_s, *earlier):
            taken = [found for rule in self._rules[link] for found in self._taken(rule, link, moment_s)]
            if taken:
                return max(taken, key=lambda found: (found[0], not self.is_on(link, found[1])))[1]
        return action

    def _taken(self, rule: Sequence[Clause], link: int, time_s: int) -> list[tuple[float, Action]]:
        """With its priority, what opens the link at some levels, or closes it at any."""
        priority = next((float(clause.rest) for clause in rule if clause.word == "PRIORITY"), 0.0)
        holds = {self._holds(rule, time_s, levels) for levels in (True, False)}
        found, branch = [], True
        for clause in (clause for clause in rule if clause.acts):
            branch = branch and clause.word != "ELSE"
            action = _commanded(clause)
            if clause.link == link and (branch in holds if self.is_on(link, action) else holds == {branch}):
                found.append((priority, action))
        return found

    def _holds(self, rule: Sequence[Clause], time_s: int, levels: bool) -> bool:
        """As in EPANET, OR binds tighter than AND."""
        groups: list[bool] = []
        for clause in _premises(rule):
            holds = self._on_time(clause, time_s) if _is_timed(clause) else levels
            groups.append(groups.pop() or holds if clause.word == "OR" else holds)
        return all(groups)

    def _on_time(self, clause: Clause, time_s: int) -> bool:
        _, variable, relation, at_s, _ = clause.rest.split()
        now_s = (time_s + self.network.times.clock_start_s) % SECONDS_PER_DAY
        now_s = now_s if variable == "CLOCKTIME" else time_s
        # Half a second on, since a state is that of the time that follows.
        return _RELATIONS[relation](now_s + 0.5, int(at_s)) if relation in _RELATIONS else now_s == int(at_s)

    @cached_property
    def _events(self) -> dict[int, list[_Event]]:
        events: dict[int, list[_Event]] = {}
        for control in (control for control in self.network.controls if control.node is None):
            event = int(control.value), control.trigger == "CLOCKTIME", control.action
            events.setdefault(control.link, []).append(event)
        return events

    @cached_property
    def _called(self) -> dict[int, Action]:
        """What a tank's level can open."""
        return {
            control.link: control.action
            for control in self.network.controls
            if self._can_fire(control) and self.is_on(control.link, control.action)
        }

    def _can_fire(self, control: Control) -> bool:
        tank = self.network.nodes.tanks.get(-1 if control.node is None else control.node)
        if tank is None:
            return False
        return (
            tank.minimum_m <= control.value if control.trigger == "BELOW" else tank.maximum_m >= control.value
        )

    @cached_property
    def _rules(self) -> dict[int, list[tuple[Clause, ...]]]:
        """By link, its rules, where they all read only the time and the levels of tanks."""
        tanks, rules = self.network.nodes.tanks, dict[int, list[tuple[Clause, ...]]]()
        for rule in self.network.rules:
            for link in {clause.link for clause in rule if clause.acts and clause.link is not None}:
                rules.setdefault(link, []).append(rule)
        return {
            link: own
            for link, own in rules.items()
            if all(_is_timed(clause) or clause.node in tanks for rule in own for clause in _premises(rule))
        }


def _premises(rule: Sequence[Clause]) -> list[Clause]:
    return [clause for clause in rule if not clause.acts and clause.word != "PRIORITY"]


def _is_timed(clause: Clause) -> bool:
    return clause.rest.startswith(("SYSTEM TIME", "SYSTEM CLOCKTIME"))


def _commanded(clause: Clause) -> Action:
    variable, _, value = clause.rest.split()
    return value if variable == "STATUS" else float(value)
