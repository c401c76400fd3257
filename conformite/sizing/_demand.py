"""From today's population to the peak flow at the horizon (§2, §7)."""

from conformite.sizing._assumptions import DemandNorms, write_assumptions
from conformite.sizing._formulas import flow_l_s, growth_factor, rural_production_m3, urban_production_m3
from conformite.study import Demand, missing, stated
from conformite.text import Text, formula
from conformite.worksheet import Cell, Worksheet, step


def demand_sheet(demand: Demand, norms: DemandNorms) -> Worksheet:
    sheet = Worksheet()
    write_assumptions(sheet, demand, norms)
    _growth(sheet, linear=norms.rural and demand.growth_model == "linear")
    _population(sheet, demand)
    _needs(sheet, demand, norms)
    _production(sheet, rural=norms.rural)
    _peak(sheet, rural=norms.rural)
    return sheet


def _growth(sheet: Worksheet, *, linear: bool) -> None:
    rate, years = sheet["growth_percent"], sheet["horizon_years"]
    if rate.number is None or years.number is None:
        return sheet.lacks("growth_factor", rate, years)
    working = formula("1 + {n} × {t} %" if linear else "(1 + {t} %)^{n}", t=rate.number, n=years.number)
    value = growth_factor(rate.number, years.number, linear=linear)
    if value < 1:
        value = 1.0
        working = Text("the population falls: today’s must be served")
    name = Text("Growth factor")
    return sheet.write(
        step("growth_factor", name, working, value, None, "7.6.1.1" if linear else "2"), rate, years
    )


def _population(sheet: Worksheet, demand: Demand) -> None:
    counts: list[tuple[float, Text]] = []
    if demand.population is not None:
        counts.append((demand.population, Text.of(demand.population)))
    if demand.houses is not None:
        persons = sheet["persons_per_household"].number or 0
        counts.append((demand.houses * persons, formula("{h} × {p}", h=demand.houses, p=persons)))
    growth = sheet["growth_factor"]
    if not counts or growth.number is None:
        return sheet.lacks("population_horizon", Cell() if counts else missing("demand.population"), growth)
    today, counted = max(counts, key=lambda count: count[0])
    working = formula("{p} × {g:4}", p=counted, g=growth.number)
    name = Text("Population at the horizon")
    return sheet.write(
        step("population_horizon", name, working, today * growth.number, "persons", "2"), growth
    )


def _needs(sheet: Worksheet, demand: Demand, norms: DemandNorms) -> None:
    """Domestic needs by head or by connection, whichever asks more, plus the other needs."""
    growth, population, each = (
        sheet["growth_factor"],
        sheet["population_horizon"],
        sheet["consumption_l_person_day"],
    )
    estimates: list[tuple[float, Text]] = []
    inputs = [growth]
    if demand.per_connection_m3_day is None or population.number is not None or each.number is not None:
        inputs += [population, each]
    if population.number is not None and each.number is not None:
        working = formula("{p:0} × {c} / 1000", p=population.number, c=each.number)
        estimates.append((population.number * each.number / 1000, working))
    if demand.per_connection_m3_day is not None:
        inputs.append(stated(demand.connections, "demand.connections"))
        if demand.connections is not None and growth.number is not None:
            rate = sheet["per_connection_m3_day"].number or 0
            # The rate is the peak day's, so an inflated factor would shrink the mean day.
            day = min(sheet["peak_day_factor"].number or 1, norms.highest_peak_day_factor)
            working = formula("{n} × {q} × {g:4} / {k}", n=demand.connections, q=rate, g=growth.number, k=day)
            estimates.append((demand.connections * rate * growth.number / day, working))
    if not estimates or growth.number is None:
        return sheet.lacks("daily_needs_m3", *inputs)
    value, working = max(estimates, key=lambda estimate: estimate[0])
    if other := sheet["non_domestic_m3_day"].number:
        value += other * growth.number
        working = formula("{d} + {o} × {g:4}", d=working, o=other, g=growth.number)
    name = Text("Needs at the horizon")
    return sheet.write(step("daily_needs_m3", name, working, value, "m3/day", "7.1"), *inputs)


def _production(sheet: Worksheet, *, rural: bool) -> None:
    needs, losses = sheet["daily_needs_m3"], sheet["losses_percent"]
    if needs.number is None or losses.number is None:
        return sheet.lacks("daily_production_m3", needs, losses)
    value = (rural_production_m3 if rural else urban_production_m3)(needs.number, losses.number)
    working = formula("{n} × (1 + {p} %)" if rural else "{n} / (1 − {p} %)", n=needs.number, p=losses.number)
    name = Text("Production, with losses")
    return sheet.write(
        step("daily_production_m3", name, working, value, "m3/day", "7.6.1.3" if rural else "7.1"),
        needs,
        losses,
    )


def _peak(sheet: Worksheet, *, rural: bool) -> None:
    production, hour = sheet["daily_production_m3"], sheet["peak_hour_factor"]
    day, hours = sheet["peak_day_factor"].number, sheet["service_hours_day"].number
    if production.number is None or hour.number is None or day is None or hours is None:
        return sheet.lacks("peak_flow_l_s", production, hour)
    template = "{v} × {k2} / {h} h / {s}" if rural else "{v} × {k1} × {k2} / {h} h / {s}"
    working = formula(template, v=production.number, k1=day, k2=hour.number, h=hours, s=3.6)
    value = flow_l_s(production.number * day * hour.number, hours)
    name = Text("Peak flow")
    return sheet.write(
        step("peak_flow_l_s", name, working, value, "l/s", "7.6.1.3" if rural else "13"), production, hour
    )
