import json
import re
from itertools import combinations

import pypdf
import pytest

import conformite
from conformite.report.figures import indoor_tree, network_figures
from conformite.report.figures._drawing import WIDTH
from conformite.report.figures._layout import lay_out
from conformite.signing import _issuing
from tests.generated import generate
from tests.studies import EXAMPLES, model, one_pipe


def figures(name):
    return network_figures(conformite.check(EXAMPLES / name), "en")


def labels(figure, bold=None):
    return [label.text for label in figure.labels if bold in (None, label.bold)]


def key(figure):
    return [meaning.render("en") for _, _, meaning in figure.key if not isinstance(meaning, str)]


def test_the_failures_are_labelled_on_the_maps():
    pressure, velocity, *_ = figures("ngangi")
    assert "N3 · 3.47" in labels(pressure, bold=True) and "schematic" in pressure.caption.render("en")
    assert "T4 · 2.11" in labels(velocity, bold=True) and "out of limits" in key(velocity)


def test_the_profile_draws_the_levels_to_scale_with_the_equipment():
    profile = figures("rural-gravity")[2]
    assert "from Captage to R1" in profile.caption.render("en") and {"air valve", "washout"} <= set(
        key(profile)
    )
    ground = next(path for pen, path in profile.paths if pen == profile.key[0][0])
    xs, ys = zip(*(map(float, point.split()) for point in ground[1:].split("L")), strict=True)
    assert [(x - xs[0]) / (xs[-1] - xs[0]) for x in xs] == pytest.approx(
        [d / 1545 for d in (0, 380, 840, 1260, 1305, 1545)], abs=0.001
    )
    assert [532 - 20 * (y - ys[0]) / (ys[-1] - ys[0]) for y in ys] == pytest.approx(
        [532, 521, 498, 511, 510.8, 512], abs=0.05
    )


def test_a_missing_air_valve_is_shown(desk):
    inp = model(
        reservoirs="R 100",
        junctions="A 60 0|B 80 0|C 50 1",
        pipes="1 R A 90 80 140|2 A B 90 80 140|3 B C 90 80 140",
    )
    profile = network_figures(desk.check(inp, network={"air_valves": []}), "en")[2]
    assert "air valve missing" in key(profile)


def test_the_fire_map_of_a_check_is_that_of_the_command(cli):

    survey = conformite.check(EXAMPLES / "town").fire_map
    nodes = json.loads(cli("fire-map", EXAMPLES / "town", "--format", "json").out)["nodes"]
    assert survey.residual_pressure_mce == {
        name: node["residual_pressure_mce"] for name, node in nodes.items()
    }
    assert figures("town")[-1].name == "fire"


def test_the_indoor_tree_has_every_section_once():
    result = conformite.check(EXAMPLES / "building")
    assert labels(indoor_tree(result, "I1", result.installations["I1"], "en"), bold=True) == list("87654321")


@pytest.mark.parametrize("seed", range(5))
def test_a_schematic_keeps_its_nodes_apart_and_on_the_page(desk, seed):
    layout = lay_out(desk.check(generate(seed).text()).hydraulics)
    assert all(0 < x < WIDTH and 0 < y < layout.height for x, y in layout.nodes.values())
    assert all(a != b for a, b in combinations(layout.nodes.values(), 2))


@pytest.mark.parametrize("coordinates", ["R 5 5|J 5 5", "R 0 0", "R 0 0|J 0 1e9", "R 0 0|J 1e-9 0"])
def test_odd_coordinates_still_give_a_page(desk, cli, coordinates):
    page = cli("check", desk.write(one_pipe(coordinates=coordinates)), "--format", "html").out
    assert page.count("<figure") == 4 and not re.search(r"[ML ]-?(nan|inf)\b", page)


def test_the_page_is_one_file(cli):
    page = cli("check", EXAMPLES / "town", "--format", "html").out
    assert not re.search(r"\b(src|href)=|url\(|@import", page)


def test_a_report_too_long_is_shortened_until_it_fits(desk, cli, pango, monkeypatch):
    names = [f"{'W' * 25}{rank}" for rank in range(200)]
    inp = model(
        reservoirs="R 100",
        junctions="|".join(f"{name} {20 + 79 * (rank % 2)} 0.3" for rank, name in enumerate(names)),
        pipes="|".join(f"P{b} {a} {b} 50 30 140" for a, b in zip(["R", *names], names, strict=False)),
    )
    monkeypatch.setattr(_issuing, "MOST_PAGES", 12)
    cli("check", desk.write(inp), "--pdf", desk.folder / "r.pdf", "--paper", "a4")
    reader = pypdf.PdfReader(desk.folder / "r.pdf")
    assert len(reader.pages) <= 12 and round(reader.pages[0].mediabox.width) == 595
    assert b'part="3"' in (xmp := reader.xmp_metadata.stream.get_data()) and b'conformance="U"' in xmp
    assert any("de plus, dans le résultat complet" in page.extract_text() for page in reader.pages)
