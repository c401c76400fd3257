"""An installation's flows and pressures as a calculation, and what its method asks of the mains."""

from collections.abc import Mapping
from operator import sub
from typing import Any

from conformite.engine._pack import Pack
from conformite.facts._worksheet import SPEED, Worksheet, same, speed_m_s
from conformite.indoor._loads import Served, own_fixtures
from conformite.indoor._methods import Method
from conformite.indoor._pressures import Worked
from conformite.recompute._cells import added, lacking, number, scaled
from conformite.sizing._pumps import diameter_mm
from conformite.study._indoor import LAWS, Installation
from conformite.text import Text, formula, measure, written_decimals

PACKS = {"nf_p41_204": "nf-p41-204", "dtu_60_11": "dtu-60.11"}
_RULES = {
    "nf_p41_204": ("nf.velocity", "nf.residual-pressure"),
    "dtu_60_11": ("dtu.velocity", "dtu.ground-pressure"),
}


def basis_of(installation: Installation, limits: Mapping[str, float]) -> Text:
    """Where its flows come from."""
    numbers = {"a": limits["simultaneity"], "b": limits["few_simultaneity"], "n": limits["few_fixtures"]}
    flows = {
        "load_units": Text("As figure 3 is missing from the fascicule, flows are those of table 7"),
        "nf_p41_204": Text("{t} base flows", t=(installation.base_flows or "nf").upper()),
        "dtu_60_11": Text("Base flows of DTU 60.11"),
    }
    together = Text(
        "with the simultaneity of DTU 60.11 ({a}/√(x − 1); the NF’s, {b}/√(x − 1), up to {n} fixtures)"
    ).fill(**numbers)
    if installation.method == "nf_p41_204":
        together = Text("with the simultaneity {b}/√(x − 1)").fill(**numbers)
    return Text(
        "{f}, {y}, never below the largest fixture served. Head loss: {law}.",
        f=flows[installation.method],
        y=Text("all at once") if installation.collective else together,
        law=LAWS.labels[installation.head_loss or "colebrook"],
    )


def write_flow(sheet: Worksheet, served: Served, method: Method) -> None:
    sheet.cells |= {"fixture_count": float(served.count), "gross_flow_l_s": served.total_l_s}
    few = served.count <= method.simultaneity.few
    coefficient = method.simultaneity.few_coefficient if few else method.simultaneity.coefficient
    words = "1" if method.simultaneity.of(served.count) == 1 else "{c} / √({x} − 1)"
    working = formula(words, c=measure(coefficient, None, written_decimals(coefficient)))
    sheet.derive(
        "simultaneity_factor", lambda x: method.simultaneity.of(round(x)), working, x="fixture_count"
    )
    floored = served.tabled_flow_l_s(method.simultaneity) > served.total_l_s * method.simultaneity.of(
        served.count
    )
    sheet.derive(
        "flow_l_s",
        lambda y, gross, least, other: max(y * gross, least) + other,
        ("max({y:4} × {q} | {m})" if floored else "{y:4} × {q}") + " + {o}" * bool(served.other_l_s),
        y="simultaneity_factor",
        q="gross_flow_l_s",
        m=served.least_l_s,
        o=served.other_l_s,
    )


def write_pressure(sheet: Worksheet, supply_mce: object) -> None:
    sheet.derive(
        "flow_pressure_mce",
        lambda p, j, h: p - j - h,
        "{p} − {j} − ({h})",
        p=supply_mce,
        j="path_loss_m",
        h="height_m",
    )


def write_loss(sheet: Worksheet, own: Worked, installation: Installation) -> None:
    speed = sheet.cells.get("velocity_m_s")
    sheet.cells["bore_mm"] = own.bore_mm or speed
    if own.bore_mm is None or lacking(speed):
        return
    sheet.derive("velocity_m_s", speed_m_s, SPEED, q="flow_l_s", d="bore_mm")
    words = LAWS.labels[installation.head_loss or "colebrook"]
    if own.gradient == (own.section.unit_loss_m_m or installation.unit_loss_m_m):
        words = Text("as the study assumes")
    sheet.derive("unit_loss_m_m", same, words, j=own.gradient)
    if own.own_loss_m is not None:
        sheet.derive("equivalent_length_m", same, Text("fittings, or the allowance"), m=own.fittings_m)
        length_m = max(own.section.length_m or 0, abs(own.section.rise_m or 0))
        sheet.derive(
            "head_loss_m",
            lambda j, a, b: j * (a + b),
            "{j} × ({a} + {b})",
            j="unit_loss_m_m",
            a=length_m,
            b="equivalent_length_m",
        )


def write_section(
    sheet: Worksheet,
    own: Worked,
    installation: Installation,
    method: Method,
    supply_mce: object,
    declared_loss_m: float | None,
) -> None:
    """The steps behind the facts that the fascicule's rules judge, in the units that studies use."""
    write_flow(sheet, own.served, method)
    write_loss(sheet, own, installation)
    write_pressure(sheet, supply_mce)
    sheet.cells["declares_loss"] = declared_loss_m is not None
    if declared_loss_m is not None:
        sheet.cells["own_pressure_mce"] = added(supply_mce, -declared_loss_m, scaled(sheet["height_m"], -1))


def write_method(
    whole: Worksheet,
    sheets: Mapping[str, Worksheet],
    installation: Installation,
    worked: Mapping[str, Worked],
    method: Method,
    pack: Pack,
) -> None:
    """Which taps the mains can serve, and the duty of a booster for the others."""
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
        sheet.cells["least_bore_mm"] = float(
            max((bores.get(f, 0) for f, count in worked[name].section.fixtures or () if count), default=0)
        )
    needed = {
        name: sheet["needed_supply_mce"] for name, sheet in sheets.items() if sheet["has_taps"] is not False
    }
    supply_mce = number(whole["supply_pressure_mce"])
    if lacks := tuple(
        need for name in needed for need in lacking(needed[name]) + lacking(sheets[name]["has_taps"])
    )[:8]:
        whole.cells["ground_pressure_mce"] = lacks
    if lacks or not needed:
        return
    worst = sheets[max(needed, key=lambda name: (number(needed[name]), name))]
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
        short = {name for name in needed if (number(needed[name]) or 0) > supply_mce + 1e-6}
        for name in needed:
            sheets[name].cells["served_by_mains"] = name not in short
        _write_booster(
            whole,
            [worked[name] for name in needed if name in short],
            [worked[name] for name in needed],
            method,
        )


def write_diameter(sheet: Worksheet, speed: object) -> None:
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
