"""Properties of the verdict on generated schemes. CONFORMITE_TEST_SCHEMES=10 tries ten times as many.

A failure lists its schemes as arguments of `python -m tests.scheme.write_one FOLDER`.
"""

import os
import random
from collections import Counter
from dataclasses import dataclass, replace

import pytest

import conformite
from tests.scheme.drawing import WAYS, Drawing, some_drawing, write
from tests.scheme.generator import generate
from tests.scheme.oracle import serve
from tests.scheme.worsening import worsenings

TIMES = int(os.environ.get("CONFORMITE_TEST_SCHEMES", "1"))
SUPPLY_RULES = {
    "source.yield",
    "adduction.capacity",
    "storage.volume",
    "supply.peak",
    "pressure.minimum",
    "pressure.negative",
    "kiosk.flow",
}


@dataclass(frozen=True)
class Judged:
    """`unmet` has the status of each mandatory rule that stands in the way of a pass."""

    verdict: str
    unmet: dict[str, str]
    warns_of_dry_hours: bool = False

    def __str__(self):
        return " ".join([self.verdict, *(f"{rule}:{status}" for rule, status in self.unmet.items())])

    @property
    def fails_supply(self):
        return any(self.unmet.get(rule) == "fail" for rule in SUPPLY_RULES)


@pytest.fixture
def judge(tmp_path):
    def judged(scheme, drawing):
        try:
            result = conformite.check(write(scheme, drawing, tmp_path))
        except conformite.InputError as error:
            return Judged(f"error ({error.render('en')})", {})
        unmet = {
            rule.id: rule.status
            for rule in result.rules
            if rule.level == "mandatory" and rule.status in ("fail", "missing_data", "manual")
        }
        warned = any(rule.id == "storage.day" and rule.status == "warning" for rule in result.rules)
        return Judged(result.verdict, unmet, warned)

    return judged


def quick_drawing(seed):
    """EPANET can take seconds over a day in which a float valve chatters. Other tests vary the duration."""
    return replace(some_drawing(seed), duration_h=0)


def some_change(rng, scheme, factor, *, where_short):
    """A fault is likeliest to vanish when the work that is already short gets much worse."""
    changes = list(worsenings(scheme, factor))
    if where_short:
        short = {name.split()[-1] for name in scheme.short}
        changes = [change for change in changes if change[1] in short] or changes
    kind = rng.choice(sorted({change[0] for change in changes}))
    return rng.choice([change for change in changes if change[0] == kind])


def assert_none(faults, tried):
    assert not faults, "\n".join([f"{len(faults)} of {tried}:", *faults])


def test_a_compliant_scheme_serves_everyone(judge):
    seeds, faults, seen = range(70 * TIMES), [], Counter()
    for seed in seeds:
        scheme, drawing = generate(seed), quick_drawing(seed)
        judged, service = judge(scheme, drawing), serve(scheme)
        seen["insufficient"] += not service.sufficient
        if judged.verdict != "compliant":
            continue
        # The tables have no hourly pattern, so they say nothing of the oracle's hours.
        may_run_dry = judged.warns_of_dry_hours or drawing.tables
        seen["never dry"] += not may_run_dry
        if not (service.sufficient if may_run_dry else service.serves_everyone):
            faults.append(f"{seed} narrow {drawing}: {service}")
    assert_none(faults, len(seeds))
    assert seen["insufficient"] >= len(seeds) / 4
    assert seen["never dry"] >= len(seeds) / 10


def test_making_a_scheme_worse_never_mends_its_supply(judge):
    seeds, faults, seen = range(1000, 1000 + 30 * TIMES), [], Counter()
    for seed in seeds:
        scheme, drawing, rng = generate(seed), quick_drawing(seed), random.Random(seed)
        before = judge(scheme, drawing)
        # A scheme that passes has a change too, to show that the changes bite.
        for attempt in range(4 if before.fails_supply else 1):
            factor = rng.choice((0.95, 0.7, 0.2)) if attempt else 0.2
            kind, work, worse = some_change(rng, scheme, factor, where_short=not attempt)
            after = judge(worse, drawing)
            if not before.fails_supply:
                seen["newly failing"] += after.fails_supply
                continue
            seen[kind] += 1
            # The failure may move to another rule of supply, or leave one that can no longer be judged.
            if not SUPPLY_RULES & after.unmet.keys():
                faults.append(
                    f"{seed} narrow {drawing} --worse {kind} {work} {factor}: {before}, then {after}"
                )
    newly_failing = seen.pop("newly failing", 0)
    assert_none(faults, seen.total())
    assert seen.keys() == {"yield", "volume", "head", "bore", "hours", "people", "losses"}
    assert seen.total() >= len(seeds)
    assert newly_failing >= len(seeds) / 15


def test_each_way_of_drawing_gives_the_same_verdict(judge):
    seeds, faults, seen, ways = range(2000, 2000 + 20 * TIMES), [], Counter(), set()
    plain = Drawing(duration_h=0)
    for seed in seeds:
        # A box's own cubic metre may count as storage, and only a box drawn as a tank has it.
        margins = "wide" if any(store.kind == "box" for store in generate(seed).stores) else "narrow"
        scheme = generate(seed, margins)
        expected = judge(scheme, plain)
        seen[expected.verdict] += 1
        for drawing in (some_drawing(seed), quick_drawing(-seed)):
            ways |= {("tables", True)} if drawing.tables else vars(drawing).items()
            if (judged := judge(scheme, drawing)).verdict != expected.verdict:
                faults.append(f"{seed} {margins} {drawing}: {judged}; but with {plain}: {expected}")
    assert_none(faults, 2 * len(seeds))
    assert ways >= {("tables", True), *((key, way) for key in WAYS for way in WAYS[key])}
    assert min(seen["compliant"], seen["non_compliant"]) >= len(seeds) / 5


def test_a_scheme_with_comfortable_margins_is_compliant(judge):
    seeds, faults, works = range(3000, 3000 + 24 * TIMES), [], set()
    for seed in seeds:
        scheme = generate(seed, "comfortable")
        drawing = quick_drawing(seed) if seed % 2 else some_drawing(seed)
        assert serve(scheme).sufficient, seed
        works |= {work.kind for work in (*scheme.sources, *scheme.stores)}
        if (judged := judge(scheme, drawing)).verdict != "compliant":
            faults.append(f"{seed} comfortable {drawing}: {judged}")
    assert_none(faults, len(seeds))
    assert works == {"spring", "borehole", "tank", "sump", "box"}
