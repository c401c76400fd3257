"""The water balance, the diagram and the tanks' day, in every rendering."""

import io
import random
import re
from itertools import combinations, pairwise

import pytest

import conformite
from conformite.engine import with_findings
from conformite.report import _balance as balance
from conformite.report import _levels as levels
from conformite.report.figures import network_figures, scheme_figures
from conformite.report.figures._drawing import WIDTH, text_width
from conformite.report.terminal import Screen, show_result
from conformite.result import Result, SchemeResult, Way, Work, ZoneBalance
from tests.report.test_true_wording import page, sheet, terminal
from tests.studies import EXAMPLES, YES, example, model, one_pipe

# 1,000 people at 20 l, with no growth to come and 30 % more for losses, need 26 m³ a day.
DEMAND = {
    "population": 1000,
    "growth_percent": 0,
    "growth_local_data": YES,
    "horizon_years": 20,
    "consumption_l_person_day": 20,
    "losses_percent": 30,
}
PIPE = "300 50 140"


def spring(name, flow_l_s):
    return {"id": name, "kind": "spring", "low_flow_l_s": flow_l_s}


@pytest.fixture
def two_villages(desk):
    """A takes a fifth of the water, and has plenty. B's spring gives 8.64 m³ of the 20.8 that it needs."""
    inp = model(
        reservoirs="SA 130|SB 130",
        tanks="RA 100 1 0 2 4 0|RB 100 1 0 2 4 0",
        junctions="A 70 0.1|B 70 0.4",
        pipes=f"1 SA RA {PIPE}|2 RA A {PIPE}|3 SB RB {PIPE}|4 RB B {PIPE}",
    )
    storage = [{"id": name, "volume_m3": 20} for name in ("RA", "RB", "RC")]
    return desk.check(inp, demand=DEMAND, sources=[spring("SA", 1), spring("SB", 0.1)], storage=storage)


def cells(result, rank=0):
    return {cell.title.render("en"): cell for cell in balance.rows(result)[rank].cells}


def text(result):
    return terminal(lambda screen: show_result(screen, result))


def labels(figure):
    return [label.text.replace("\u00a0", " ") for label in figure.labels]


def test_only_the_zone_that_falls_short_is_marked_and_it_comes_first(two_villages):
    assert [(row.zone.id, row.status) for row in balance.rows(two_villages)] == [("RB", "fail"), ("RA", None)]
    assert "Yield 8.6 20.8 m³/day Fail" in text(two_villages)
    assert re.findall(r'<td class="number fail">([\d.]+)', page(two_villages)) == ["8.6"]
    row = next(row for row in sheet(two_villages, "Water balance") if row["Status"] == "Fail")
    assert (row["Zone"], row["Quantity"], row["Value"], row["Needed"]) == ("RB", "Yield", 8.64, 20.8)


def test_a_waived_shortfall_is_not_shown_as_a_failure(two_villages):
    rule = two_villages.rule("source.yield")
    waived = with_findings(rule, (f.model_copy(update={"status": "waived"}) for f in rule.findings))
    rules = tuple(waived if other is rule else other for other in two_villages.rules)
    result = two_villages.model_copy(update={"rules": rules})
    assert cells(result)["Yield"].status == "waived" and 'class="number fail"' not in page(result)
    assert "Waived" in labels(scheme_figures(result, "en")[0])


def test_a_lone_zone_takes_the_findings_that_have_no_element_and_an_unknown_yield_is_no_zero():
    result = conformite.check(EXAMPLES / "ngangi")
    assert cells(result)["Storage"].status == "fail"
    assert "Yield unknown" in text(result) and "levels through the day are unknown" in page(result)
    assert [figure.name for figure in scheme_figures(result, "en")] == ["scheme"]


def test_a_zone_on_its_spring_has_no_adduction_and_no_storage(desk):
    said = text(desk.check(one_pipe(), demand=DEMAND, sources=[spring("R", 3)]))
    assert "Adduction capacity not applicable" in said and "Storage 0 8.7 m³ Fail" in said


def test_a_peak_that_the_kiosks_raise_above_the_sizings_is_explained(rural):
    assert "more than the sizing’s 1.63 l/s" in text(rural) and "more than the sizing’s" in page(rural)


def test_a_figure_that_lacks_an_input_is_provisional(desk):
    inp = model(
        reservoirs="S 130", tanks="R 100 1 0 2 4 0", junctions="J 70 1", pipes=f"1 S R {PIPE}|2 R J {PIPE}"
    )
    borehole = {"id": "S", "kind": "borehole", "low_flow_l_s": 1}  # with no pumping hours
    found = cells(desk.check(inp, demand=DEMAND, sources=[borehole]))
    assert found["Adduction capacity"].provisional and not found["Storage"].provisional


def test_a_narrow_shortfall_does_not_read_as_its_limit():
    cell = balance.Cell(balance.TITLE, "m3", 100.62, balance.UNKNOWN, 100.79, "fail", False)
    assert [figure.render("en") for figure in cell.figures] == ["100.6", "100.8"]


def test_a_tank_that_the_model_lacks_counts_for_nothing(two_villages):
    assert labels(scheme_figures(two_villages, "en")[0])[-3:] == [
        "RC",
        "not in the model",
        "counts for nothing",
    ]
    assert "RC (tank) · not in the model · counts for nothing" in text(two_villages)
    assert "<td>the same in the study and in the model: no" in page(two_villages)


def test_a_bare_model_has_a_diagram_and_says_why_it_has_no_balance(desk):
    result = conformite.check(desk.file("bare.inp", one_pipe()), zone="rural")
    assert "No balance is drawn: the study lacks" in page(result) and '<figure class="scheme">' in page(
        result
    )
    assert 'class="balance"' not in page(result)


def test_a_result_stored_with_no_scheme_still_renders(two_villages):
    stored = Result.model_validate_json(two_villages.model_dump_json(exclude={"scheme"}))
    assert "from sources to zones" not in (page(stored) + text(stored)).lower()
    assert sheet(stored, "Summary")


@pytest.mark.parametrize(
    ("held_m3", "said"),
    [
        ([10] * 25, "full all day"),
        ([0] * 25, "empty all day"),
        ([10] * 7 + [2.5] + [10] * 17, "lowest 2.5 m³ at 7:00"),
        ([5] * 9 + [0] * 4 + [5] * 5 + [0] + [5] * 6, "empty from 9:00 to 12:00, at 18:00"),
        ([0] * 3 + [5] * 18 + [0] * 4, "empty from 21:00 to 2:00"),
    ],
)
def test_a_tanks_day_is_told_in_words(held_m3, said):
    tank = Work(key="tank:R", id="R", kind="tank", volume_m3=10, held_m3=tuple(held_m3))
    assert levels.day_in_words(tank).render("en").replace("\u00a0", " ") == said


def test_a_tanks_chart_has_its_levels_and_says_when_it_is_empty(two_villages):
    said = labels(scheme_figures(two_villages, "en")[1])
    assert {"102.0 m", "100.0 m", "RB · 20.0 m³"} <= set(said) and any(s.startswith("empty") for s in said)


def test_a_reducer_set_to_0_is_a_box_on_the_map_and_has_no_chart(desk):
    inp = model(
        reservoirs="S 130",
        junctions="I 100 0|B 100 0|J 70 0.5",
        pipes=f"1 S I {PIPE}|2 B J {PIPE}",
        valves="V I B 50 PRV 0",
    )
    result = desk.check(inp, demand=DEMAND, sources=[spring("S", 1)])
    assert [figure.name for figure in scheme_figures(result, "en")] == ["scheme"]
    key = [meaning.render("en") for _, _, meaning in network_figures(result, "en")[0].key]
    assert "break-pressure tank" in key and "tank" not in key


def points(path):
    return [[tuple(map(float, p.split())) for p in line.split("L")] for line in path.split("M")[1:]]


def test_the_static_line_stays_level_as_far_as_the_shut_inlet():
    profile = network_figures(conformite.check(EXAMPLES / "rural-gravity"), "en")[2]
    pen = next(pen for pen, _, meaning in profile.key if meaning.render("en") == "static line")
    (*level, tank), *_ = points(next(path for other, path in profile.paths if other == pen))
    assert len({y for _, y in level}) == 1 and tank[0] == level[-1][0] and tank[1] > level[-1][1]


def tangle(seed):
    """Any ways at all between up to 30 tanks and 60 pumps, with long names."""
    draw, size = random.Random(seed), (1, 2, 3, 6, 30)[seed % 5]
    counts = {"source": draw.randint(1, 1 + size // 3), "tank": size, "pump": draw.randint(0, 2 * size)}
    held = {
        "volume_m3": 12345.0,
        "low_level_m": 1500,
        "top_level_m": 1504,
        "held_m3": (0.0, 9.0) * 12 + (0.0,),
    }
    works = [
        Work(
            key=f"{kind}:{n}",
            id=f"{'W' * draw.choice((1, 30))}{n}",
            kind=kind,
            **(held if kind == "tank" else {}),
        )
        for kind, count in counts.items()
        for n in range(count)
    ]
    sources, others = works[: counts["source"]], works[counts["source"] :]
    draw.shuffle(others)
    zones = [ZoneBalance(key=f"zone:{n}", id=f"Z{n}", nodes=("J",), peak_flow_l_s=1) for n in range(size)]
    order = [*sources, *others]
    ways = [
        Way(start=start.key, end=work.key, capacity_m3_day=draw.uniform(1, 9999))
        for rank, work in enumerate(others, len(sources))
        for start in draw.choices(order[max(0, rank - draw.choice((2, 40))) : rank], k=draw.randint(1, 3))
    ]
    ways += [Way(start=w.key, end=zone.key) for zone in zones for w in draw.choices(order, k=2)]
    ways += [Way(start=draw.choice(others).key, end=draw.choice(others).key) for _ in range(seed % 2)]
    return SchemeResult(
        works=tuple(works), ways=tuple(ways), zones=tuple(zones), absent=tuple(works[: seed % 7])
    )


@pytest.fixture(scope="module")
def rural():
    return conformite.check(EXAMPLES / "rural-gravity")


@pytest.mark.parametrize("seed", range(30))
def test_any_scheme_fits_a_page_with_nothing_drawn_over_a_box(rural, seed):
    diagram, charts = scheme_figures(rural.model_copy(update={"scheme": tangle(seed)}), "fr")
    frames = (
        points(path)[0]
        for pen, path in diagram.paths
        if pen.shape == "line" and "none" not in (pen.fill, pen.stroke)
    )
    boxes = [(*frame[0], *frame[2]) for frame in frames]
    assert boxes and diagram.height <= 610 and charts.height <= 610
    assert all(0 < a < c < WIDTH and 0 < b < d < diagram.height for a, b, c, d in boxes)
    assert not any(
        a < g and e < c and b < h and f < d for (a, b, c, d), (e, f, g, h) in combinations(boxes, 2)
    )
    for (x0, y0), (x1, y1) in (step for line in points(diagram.paths[0][1]) for step in pairwise(line)):
        x, y = (x0 + x1) / 2, (y0 + y1) / 2
        assert not any(a < x < c and b < y < d for a, b, c, d in boxes)
    for label in diagram.labels:
        right = label.x + text_width(label.text)
        assert any(a < label.x and right < c and b + 6 < label.y < d for a, b, c, d in boxes)


@pytest.mark.parametrize("seed", [4, 9, 14])
def test_a_city_has_every_tank_drawn_or_counted(rural, seed):
    diagram, charts = scheme_figures(rural.model_copy(update={"scheme": tangle(seed)}), "en")
    grouped = sum(int(found[1]) for said in labels(diagram) if (found := re.fullmatch(r"(\d+) tanks?", said)))
    assert grouped + labels(diagram).count("12,345 m³") == 30
    assert "has 18 more" in charts.caption.render("en")


@pytest.mark.parametrize("seed", [3, 4, 9])
def test_the_terminal_keeps_to_80_columns_and_to_the_letters_of_a_windows_console(rural, seed):
    screen = Screen(file := io.StringIO(), "fr")
    screen._console.width = 80
    show_result(screen, rural.model_copy(update={"scheme": tangle(seed)}))
    said = file.getvalue().partition("BILAN EN EAU")[2].partition("BASE DU CALCUL")[0]
    assert max(map(len, said.splitlines())) <= 80 and "_0" * 12 in said and said.encode("cp1252")


def test_an_assumption_below_the_fascicules_follows_the_verdict(desk):
    study, inp = example("rural-gravity")
    study["demand"] |= {"growth_percent": 1.5, "growth_local_data": {"met": True, "evidence": "Census"}}
    result = desk.check(inp, **study)
    said = "1.5 %/year in place of 2.3"
    assert said in text(result).partition("Not judged")[2][:200]
    assert any(said in str(row["Value"]).replace("\u00a0", " ") for row in sheet(result, "Summary"))
