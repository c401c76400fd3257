"""Facts of the pack `hot-water`: needs, heater, boiler, primary circuit, losses, schedule and returns."""

from collections.abc import Mapping
from operator import mul, sub, truediv
from typing import Any

import numpy as np

from conformite.engine import Pack
from conformite.facts import SPEED, InstallationFacts, speed_m_s, write_flow
from conformite.indoor import Method, Simultaneity, Worked
from conformite.rulebook import fact_sheet
from conformite.study import HotWater, item, missing, needs, stated
from conformite.text import Text
from conformite.worksheet import Cell, Input, Worksheet, known, same, sum_of_products

KCAL_PER_KWH = 860.0  # a kilocalorie warms a litre by one degree
_GIVEN = (
    *("heater", "cold_c", "hot_c", "use_hours_day", "storage_l", "reheating_h", "power_kw"),
    *("primary_drop_c", "primary_height_m", "primary_length_m", "primary_diameter_mm"),
)


def plant_sheet(plant: HotWater, flow_l_s: Cell | None, pack: Pack) -> Worksheet:
    sheet = fact_sheet("hot_water")
    sheet.update({name: stated(getattr(plant, name), f"hot_water.{name}") for name in _GIVEN})
    sheet["flow_l_s"] = plant.flow_l_s or flow_l_s or missing("hot_water.flow_l_s")
    _write_needs(sheet, plant, pack)
    sheet.derive("temperature_rise_c", sub, "{a} − {b}", a="hot_c", b="cold_c")
    sheet.derive("hourly_volume_l", truediv, "{v} / {h} h", v="daily_volume_l", h="use_hours_day")
    sheet.derive("hourly_heat_kcal_h", mul, "{v} × {t}", v="hourly_volume_l", t="temperature_rise_c")
    sheet.derive("instantaneous_kcal_s", mul, "{q} × {t}", q="flow_l_s", t="temperature_rise_c")
    sheet.derive(
        "instantaneous_kw",
        lambda heat, k: heat * 3600 / k,
        "{p} × 3600 / {k}",
        p="instantaneous_kcal_s",
        k=KCAL_PER_KWH,
    )
    _write_boiler(sheet, pack)
    _write_primary(sheet, pack)
    return sheet


def _write_needs(sheet: Worksheet, plant: HotWater, pack: Pack) -> None:
    """The largest of the estimates that the study gives the data for."""
    tables: Any = pack.rules["hot-water.storage"].tables
    if plant.occupants:
        each_l = tables["by_occupant_l"]["next_decade" if plant.next_decade else "today"].get(plant.comfort)
        sheet.derive(
            "needs_by_occupant_l", mul, "{n} × {q}", n=plant.occupants, q=stated(each_l, "hot_water.comfort")
        )
    products = {
        "needs_by_fixture_l": [
            (row.count, sum(tables["by_fixture_l"][name][row.rooms - 1] for name in row.fixtures))
            for row in plant.dwellings or ()
        ],
        "needs_by_establishment_l": [
            (row.count, tables["by_establishment_l"][row.kind]) for row in plant.establishments or ()
        ],
    }
    for name, terms in products.items():
        if terms:
            sheet.derive(
                name,
                lambda terms=terms: sum(count * litres for count, litres in terms),
                sum_of_products(terms),
            )
    estimates: dict[str, Input] = {
        name: name for name in ("needs_by_occupant_l", *products) if name in sheet.cells
    }
    words = f"max({' | '.join(f'{{{name}}}' for name in estimates)})"
    sheet.derive(
        "daily_needs_l",
        lambda *values: max(values),
        words,
        **estimates or {"n": missing("hot_water.occupants")},
    )
    reserve = pack.parameters("hot-water.storage")["reserve_percent"]
    sheet.derive("daily_volume_l", _plus_percent, "{v} + {p} %", v="daily_needs_l", p=reserve)


def _plus_percent(value: float, percent: float) -> float:
    return value * (1 + percent / 100)


def _write_boiler(sheet: Worksheet, pack: Pack) -> None:
    limits = pack.parameters("hot-water.power")
    sheet.derive("heater_area_m2", mul, "{v} × {a}", v="storage_l", a=limits["area_m2_l"])
    for end in ("least", "most"):
        sheet.derive(f"heater_{end}_kw", mul, "{s} × {p}", s="heater_area_m2", p=limits[f"{end}_kw_m2"])
    sheet.derive(
        "stored_heat_kwh",
        lambda v, t, k: v * t / k,
        "{v} × {t} / {k}",
        v="storage_l",
        t="temperature_rise_c",
        k=KCAL_PER_KWH,
    )
    sheet.derive(
        "boiler_kw",
        lambda heat, percent, hours: _plus_percent(heat, percent) / hours,
        "({e} + {p} %) / {h} h",
        e="stored_heat_kwh",
        p=limits["heat_loss_percent"],
        h="reheating_h",
    )
    # With no boiler stated, the one that is needed gives figures, but can pass nothing.
    unstated = sheet["power_kw"].needs
    installed: Input = sheet["boiler_kw"].lacking(unstated) if unstated else "power_kw"
    sheet.derive("boiler_kcal_h", mul, "{p} × {k}", p=installed, k=KCAL_PER_KWH)


def _write_primary(sheet: Worksheet, pack: Pack) -> None:
    limits, table = (
        pack.parameters("hot-water.primary-circuit"),
        pack.rules["hot-water.primary-circuit"].tables,
    )
    sheet.derive("primary_flow_l_h", truediv, "{p} / {t}", p="boiler_kcal_h", t="primary_drop_c")
    sheet.derive(
        "driving_head_mm",
        lambda k, t, h: k * t * h,
        "{k} × {t} × {h}",
        k=limits["driving_mm_c_m"],
        t="primary_drop_c",
        h="primary_height_m",
    )
    sheet.derive(
        "primary_gradient_mm_m",
        lambda head, length, percent: head / _plus_percent(length, percent),
        "{h} / ({m} + {p} %)",
        h="driving_head_mm",
        m="primary_length_m",
        p=limits["fittings_percent"],
    )
    flow, gradient = sheet["primary_flow_l_h"].number, sheet["primary_gradient_mm_m"].number
    beyond = (flow or 0) > table["flows_l_h"][-1] or (
        gradient is not None and gradient < table["gradients_mm_m"][0]
    )
    sheet["primary_in_table"] = not beyond
    if not beyond:
        words = Text("table, for {q} l/h and {j} mm/m")
        sheet.derive(
            "primary_needed_mm",
            lambda q, j: _primary_mm(q, j, table),
            words,
            q="primary_flow_l_h",
            j="primary_gradient_mm_m",
        )


def _primary_mm(flow_l_h: float, gradient_mm_m: float, table: Mapping[str, Any]) -> float:
    """Read between the rows and columns, then up to the next size that the table uses."""
    by_flow = [np.interp(gradient_mm_m, table["gradients_mm_m"], row) for row in table["bores_mm"]]
    bore_mm = np.interp(flow_l_h, table["flows_l_h"], by_flow)
    return float(min(size for row in table["bores_mm"] for size in row if size >= bore_mm - 1e-9))


def hot_water_sheets(plant: HotWater, indoor: Mapping[str, InstallationFacts], pack: Pack) -> list[Worksheet]:
    """The plant, then its periods and its return pipes."""
    worked = indoor[plant.installation].worked if plant.installation else {}
    inlet = next(iter(worked.values()), None)
    sheet = plant_sheet(
        plant, _at_least(Cell(inlet.flow_l_s), inlet, plant.installation) if inlet else None, pack
    )
    _write_heat_losses(sheet, worked, plant.installation, pack)
    sheets = [sheet]
    for period in plant.schedule or ():
        own = fact_sheet("period", period.id, {"heater": sheet["heater"]})
        own.derive("supplied_kcal", mul, "{p} × {h} h", p=sheet["boiler_kcal_h"], h=period.heating_h)
        own.derive("drawn_kcal", mul, "{p} × {h} h", p=sheet["hourly_heat_kcal_h"], h=period.draw_h)
        own.derive("lost_kcal", mul, "{p} × {h} h", p=sheet["heat_loss_kcal_h"], h=period.draw_h)
        sheets.append(own)
    for pipe in plant.returns or ():
        own, y = fact_sheet("return_pipe", pipe.id), pack.parameters("hot-water.return-pipes")["simultaneity"]
        write_flow(
            own, worked[pipe.section].served, Method({}, {}, (), Simultaneity(y, 0, y), never_less=False)
        )
        bore = stated(pipe.inner_diameter_mm, item("hot_water.returns", pipe.id) + ".inner_diameter_mm")
        own["flow_l_s"] = _at_least(own["flow_l_s"], worked[pipe.section], plant.installation)
        own.derive("velocity_m_s", speed_m_s, SPEED, q="flow_l_s", d=bore)
        sheets.append(own)
    return sheets


def _at_least(flow_l_s: Cell, own: Worked, installation: str | None) -> Cell:
    """The flow of a section is a lower bound while it feeds no fixture, or a dead end that lists none."""
    places = [item("sections", name) for name in own.served.undescribed]
    if not places and not own.flow_l_s:
        places = ["sections[]"]
    lacks = needs(*(f"{item('installations', installation)}.{place}.fixtures" for place in places))
    return flow_l_s.lacking(lacks)


def _write_heat_losses(sheet: Worksheet, worked: Mapping[str, Worked], name: str | None, pack: Pack) -> None:
    """Bare pipes, by bore; beyond the table, in proportion to the bore."""
    table: Any = pack.rules["hot-water.heat-losses"].tables
    lacks = needs(
        *(f"{item('installations', name)}.{field}" for own in worked.values() for field in own.loss_lacks)
    )

    def watts(own: Worked) -> float:
        bore_mm = own.bore_mm or 0
        each = np.interp(bore_mm, table["bores_mm"], table["watts_a_metre"]) * max(
            1, bore_mm / table["bores_mm"][-1]
        )
        return float(each * (own.section.length_m or 0) * table["material_factor"].get(own.material, 1))

    unknown = lacks[:8] if worked else needs("hot_water.installation")
    along: dict[str | None, float] = {None: 0.0}
    for section, own in worked.items():
        along[section] = along[own.section.upstream] + watts(own)
    length_m = sum(own.section.length_m or 0 for own in worked.values())
    words = Text("sum over {m} m of bare pipe")
    sheet.derive(
        "heat_loss_w", lambda _: sum(map(watts, worked.values())), words, m=known(length_m, unless=unknown)
    )
    sheet.derive(
        "path_heat_loss_w",
        same,
        Text("the path that loses most"),
        w=known(max(along.values()), unless=unknown),
    )
    sheet.derive(
        "heat_loss_kcal_h", lambda w, k: w * k / 1000, "{w} × {k} / 1000", w="heat_loss_w", k=KCAL_PER_KWH
    )
