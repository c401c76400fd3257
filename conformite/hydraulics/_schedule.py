"""When the model lets each pump run and each valve open.

The tanks that a link fills are taken to be low and all others full, so that a level control that works calls
for water. The model's own run cannot tell this: it may have no duration, or tanks that happen to be full.
"""

import operator
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from conformite._units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from conformite.study import Clause, Control, Network

Action = str | float  # OPEN, CLOSED or ACTIVE; a pump's speed; a valve's setting

_MOST_DAYS = 7
_JUST_M = 1e-4
_HEADS = ("HEAD", "GRADE")
_LEVELS = (*_HEADS, "LEVEL", "PRESSURE")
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
    """`filled` has, by link, the tanks that it fills. `levels_m` sets some tanks at another level."""

    network: Network
    filled: Mapping[int, Collection[int]]
    levels_m: Mapping[int, float] = field(default_factory=dict)

    @cached_property
    def links(self) -> list[int]:
        """Those that a pattern, a clock or a tank's level governs. Any other stays as the run leaves it."""
        return sorted({*self.network.links.speed_patterns, *self._events, *self._rules, *self._by_level})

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
        fired = [control.action for control in self._by_level.get(link, ()) if self._fires(control)]
        called = bool(fired) and self.is_on(link, fired[-1])
        events = self._events.get(link, [])
        reopens = any(self.is_on(link, event[2]) for event in events)
        if fired and not called:
            return "CLOSED"
        if called:
            action = fired[-1]
        elif self.levels_m:
            action = "OPEN"  # between its two levels, it goes on as it was started
        elif self._shuts_when_full(link) and not (
            reopens or link in links.speed_patterns or link in self._rules
        ):
            return "CLOSED"  # once stopped, nothing starts it again
        if link in links.speed_patterns:
            action = float(network.factors(time_s)[links.speed_patterns[link]])
            if action <= 0:
                return 0.0
        clock_s = time_s + network.times.clock_start_s
        past = [
            ((clock_s - at_s) % SECONDS_PER_DAY if on_clock else time_s - at_s, -rank)
            for rank, (at_s, on_clock, _) in enumerate(events)
            if on_clock or at_s <= time_s
        ]
        # With no hour at which it opens again, it is the level that does so.
        if past and (reopens or not called):
            latest = events[-min(past)[1]][2]
            action = action if link in links.speed_patterns and self.is_on(link, latest) else latest
        return self._ruled(link, time_s, action) if link in self._rules else action

    def most_open(self, link: int) -> Action:
        """Of all that a valve or a pipe is ever set to, what lets the most head through."""
        network = self.network
        actions = [control.action for control in network.controls if control.link == link]
        actions += [_commanded(c) for rule in network.rules for c in rule if c.acts and c.link == link]
        actions.append(
            float(network.links.setting[link])
            if network.links.status[link] == "ACTIVE"
            else str(network.links.status[link])
        )
        if "OPEN" in actions:
            return "OPEN"
        settings = [action for action in actions if not isinstance(action, str)]
        return max(settings) if settings else "ACTIVE" if "ACTIVE" in actions else "CLOSED"

    def ever_on(self, link: int) -> bool:
        return any(self.is_on(link, self.action(link, time_s)) for time_s in self.changes_s)

    def start_hours(self, link: int) -> set[int]:
        """The hours of the clock that start a link which nothing else starts."""
        by_level = any(self.is_on(link, control.action) for control in self._by_level.get(link, ()))
        if by_level or link in self._rules or link in self.network.links.speed_patterns:
            return set()
        start_s = self.network.times.clock_start_s
        return {
            (time_s if on_clock else time_s + start_s) % SECONDS_PER_DAY // SECONDS_PER_HOUR
            for time_s, on_clock, action in self._events.get(link, ())
            if self.is_on(link, action)
        }

    def set_points_m(self, link: int) -> dict[int, list[float]]:
        """By tank, the levels that a link's controls and rules name."""
        found = [(control.node, control.value) for control in self._by_level.get(link, ())]
        for rule in self._rules.get(link, ()):
            for clause in (clause for clause in _premises(rule) if clause.node is not None):
                variable, _, value = clause.rest.split()
                floor_m = self.network.nodes.elevation_m[clause.node] if variable in _HEADS else 0
                found.append((clause.node, float(value) - float(floor_m)))
        tanks = {node for node, _ in found if node is not None}
        return {tank: [level_m for node, level_m in found if node == tank] for tank in tanks}

    def levels_on_m(self, link: int, tank: int) -> tuple[float, float]:
        """The levels of a tank between which a link may be on, within the tank's own."""
        drawn, levels_m = self.network.nodes.tanks[tank], self.set_points_m(link).get(tank, [])
        times_s = [time_s for time_s in self.changes_s if self.is_on(link, self.action(link, time_s))]

        def stops(level_m: float) -> bool:
            there = replace(self, levels_m={tank: level_m})
            return bool(times_s) and not any(
                self.is_on(link, there.action(link, time_s)) for time_s in times_s
            )

        if tank in self.filled.get(link, ()):
            return drawn.minimum_m, min([drawn.maximum_m, *(m for m in levels_m if stops(m + _JUST_M))])
        return max([drawn.minimum_m, *(m for m in levels_m if stops(m - _JUST_M))]), drawn.maximum_m

    def _ruled(self, link: int, time_s: int, action: Action) -> Action:
        """Where no rule decides, the link stays as the last one left it."""
        span_s = self.days * SECONDS_PER_DAY
        earlier = sorted(self.changes_s, key=lambda change_s: (time_s - change_s) % span_s)
        for moment_s in (time_s, *(() if self.levels_m else earlier)):
            taken = [found for rule in self._rules[link] for found in self._taken(rule, link, moment_s)]
            if taken:
                return max(taken, key=lambda found: (found[0], not self.is_on(link, found[1])))[1]
        if self.levels_m:
            return "OPEN"
        full = replace(self, filled={})
        stops = (
            not self.is_on(link, found[1])
            for rule in self._rules[link]
            for found in full._taken(rule, link, time_s)
        )
        return (
            "CLOSED" if any(stops) and not self._events.get(link) and link not in self._by_level else action
        )

    def _taken(self, rule: Sequence[Clause], link: int, time_s: int) -> list[tuple[float, Action]]:
        """What the rule does to the link, with its priority."""
        priority = next((float(clause.rest) for clause in rule if clause.word == "PRIORITY"), 0.0)
        holds, found, branch = self._holds(rule, link, time_s), [], True
        for clause in (clause for clause in rule if clause.acts):
            branch = branch and clause.word != "ELSE"
            if clause.link == link and branch == holds:
                found.append((priority, _commanded(clause)))
        return found

    def _holds(self, rule: Sequence[Clause], link: int, time_s: int) -> bool:
        """As in EPANET, OR binds tighter than AND."""
        groups: list[bool] = []
        for clause in _premises(rule):
            holds = self._on_time(clause, time_s) if clause.node is None else self._at_level(clause, link)
            groups.append(groups.pop() or holds if clause.word == "OR" else holds)
        return all(groups)

    def _at_level(self, clause: Clause, link: int) -> bool:
        assert clause.node is not None
        variable, relation, value = clause.rest.split()
        floor_m = float(self.network.nodes.elevation_m[clause.node]) if variable in _HEADS else 0.0
        found_m = floor_m + self._level_m(link, clause.node)
        return (
            _RELATIONS[relation](found_m, float(value))
            if relation in _RELATIONS
            else abs(found_m - float(value)) <= 2 * _JUST_M
        )

    def _level_m(self, link: int, tank: int) -> float:
        """Just beyond the tank's range, so that a control that is set on its very edge fires."""
        drawn = self.network.nodes.tanks[tank]
        usual_m = (
            drawn.minimum_m - _JUST_M if tank in self.filled.get(link, ()) else drawn.maximum_m + _JUST_M
        )
        return self.levels_m.get(tank, usual_m)

    def _fires(self, control: Control) -> bool:
        assert control.node is not None
        level_m = self._level_m(control.link, control.node)
        return level_m <= control.value if control.trigger == "BELOW" else level_m >= control.value

    def _shuts_when_full(self, link: int) -> bool:
        full = replace(self, filled={})
        return any(full._fires(c) and not self.is_on(link, c.action) for c in self._by_level.get(link, ()))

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
    def _by_level(self) -> dict[int, list[Control]]:
        controls: dict[int, list[Control]] = {}
        for control in (
            control for control in self.network.controls if control.node in self.network.nodes.tanks
        ):
            controls.setdefault(control.link, []).append(control)
        return controls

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
            if all(
                _is_timed(clause) or (clause.node in tanks and clause.rest.startswith(_LEVELS))
                for rule in own
                for clause in _premises(rule)
            )
        }


def _premises(rule: Sequence[Clause]) -> list[Clause]:
    return [clause for clause in rule if not clause.acts and clause.word != "PRIORITY"]


def _is_timed(clause: Clause) -> bool:
    return clause.rest.startswith(("SYSTEM TIME", "SYSTEM CLOCKTIME"))


def _commanded(clause: Clause) -> Action:
    variable, _, value = clause.rest.split()
    return value if variable == "STATUS" else float(value)
