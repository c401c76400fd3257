"""Facts of the packs `nf-p41-204` and `dtu-60.11`: what an installation's method asks of the mains."""

from operator import sub
from typing import Any

from conformite.engine import Pack
from conformite.facts import InstallationFacts
from conformite.indoor import Method, Served, Worked, own_fixtures
from conformite.sizing import diameter_mm
from conformite.text import Text
from conformite.worksheet import Cell, Worksheet, same

PACKS = {"nf_p41_204": "nf-p41-204", "dtu_60_11": "dtu-60.11"}
_RULES = {
    "nf_p41_204": ("nf.velocity", "nf.residual-pressure"),
    "dtu_60_11": ("dtu.velocity", "dtu.ground-pressure"),
}


def write_method(facts: InstallationFacts, pack: Pack) -> None:
    """Which taps the mains can serve, and the duty of a booster for the others."""
    installation, worked, whole, sheets = facts.installation, facts.worked, facts.sheet, facts.sections
    speed_rule, pressure_rule = _RULES[installation.method]
    speed = installation.design_velocity_m_s or pack.parameters(speed_rule)["design_m_s"]
    residual_mce = sum(pack.parameters(pressure_rule).values())
    bores: Any = pack.rules["dtu.minimum-bore"].tables["bores_mm"] if "dtu.minimum-bore" in pack.rules else {}
    for name, sheet in sheets.items():
        write_diameter(sheet, speed)
        sheet.derive(
            "needed_supply_mce",
            lambda *parts: sum(parts),
            "{j} + ({h}) + {r}",
            j="path_loss_m",
            h="height_m",
            r=residual_mce,
        )
        sheet["least_bore_mm"] = float(
            max((bores.get(f, 0) for f, count in worked[name].section.fixtures or () if count), default=0)
        )
    needed = {
        name: sheet["needed_supply_mce"]
        for name, sheet in sheets.items()
        if sheet["has_taps"].value is not False
    }
    supply_mce = whole["supply_pressure_mce"].number
    if lacks := tuple(
        need for name in needed for need in needed[name].needs + sheets[name]["has_taps"].needs
    )[:8]:
        whole["ground_pressure_mce"] = Cell(needs=lacks)
    if lacks or not needed:
        return
    worst = sheets[max(needed, key=lambda name: (needed[name].number, name))]
    words = Text("worst path: {j} + ({h}) + {r}")
    whole.derive(
        "ground_pressure_mce",
        lambda *parts: sum(parts),
        words,
        j=worst["path_loss_m"],
        h=worst["height_m"],
        r=residual_mce,
    )
    if supply_mce is not None:
        short = {name for name in needed if (needed[name].number or 0) > supply_mce + 1e-6}
        for name in needed:
            sheets[name]["served_by_mains"] = name not in short
        _write_booster(
            whole,
            [worked[name] for name in needed if name in short],
            [worked[name] for name in needed],
            facts.method,
        )


def write_diameter(sheet: Worksheet, speed: float | None) -> None:
    sheet.derive("design_diameter_mm", diameter_mm, "√(4 × {q} l/s / (π × {v} m/s))", q="flow_l_s", v=speed)


def _write_booster(whole: Worksheet, boosted: list[Worked], taps: list[Worked], method: Method) -> None:
    lowest_m = min((own.rise_m for own in boosted), default=float("inf"))
    if below := [own.rise_m for own in taps if own.rise_m < lowest_m]:
        whole.derive("served_height_m", same, Text("every tap up to {h} m"), h=max(below))
    if boosted:
        served = sum((own_fixtures(own.section, method) for own in boosted), Served())
        words = Text("probable flow of the {n} fixtures that are short")
        whole.derive(
            "booster_flow_l_s",
            lambda _: served.flow_l_s(method.simultaneity),
            words,
            n=served.count + served.others,
        )
        whole.derive("booster_head_mce", sub, "{a} − {b}", a="ground_pressure_mce", b="supply_pressure_mce")
