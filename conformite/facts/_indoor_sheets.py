"""An installation's flows and pressures as a calculation, and what its method asks of the mains."""

from collections.abc import Mapping

from conformite.hydraulics._headloss import velocity_m_s
from conformite.indoor._loads import Served
from conformite.indoor._methods import Method
from conformite.indoor._pressures import Worked
from conformite.study._indoor import LAWS, Installation
from conformite.text import Text, formula, measure, written_decimals
from conformite.worksheet._cell import Cell, added
from conformite.worksheet._worksheet import Worksheet, same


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
    sheet.update({"fixture_count": float(served.count), "gross_flow_l_s": served.total_l_s})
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


def write_pressure(sheet: Worksheet, supply_mce: Cell) -> None:
    sheet.derive(
        "flow_pressure_mce",
        lambda p, j, h: p - j - h,
        "{p} − {j} − ({h})",
        p=supply_mce,
        j="path_loss_m",
        h="height_m",
    )


def write_loss(sheet: Worksheet, own: Worked, installation: Installation) -> None:
    speed = sheet.cells.get("velocity_m_s", Cell())
    sheet["bore_mm"] = own.bore_mm or speed
    if own.bore_mm is None or speed.needs:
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
    supply_mce: Cell,
    declared_loss_m: float | None,
) -> None:
    """The steps behind the facts that the fascicule's rules judge, in the units that studies use."""
    write_flow(sheet, own.served, method)
    write_loss(sheet, own, installation)
    write_pressure(sheet, supply_mce)
    sheet["declares_loss"] = declared_loss_m is not None
    if declared_loss_m is not None:
        sheet["own_pressure_mce"] = added(supply_mce, -declared_loss_m, sheet["height_m"].scaled(-1))


SPEED = "4 × {q} l/s / (π × ({d} mm)²)"


def speed_m_s(flow_l_s: float, bore_mm: float) -> float:
    return float(velocity_m_s(flow_l_s, bore_mm))
