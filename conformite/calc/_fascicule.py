"""The questions that the fascicule answers: head loss, storage, fire flow and indoor size."""

from conformite._errors import InputError, Problem, refuse
from conformite.calc._answer import Answer, Unanswerable, answer
from conformite.engine import Pack
from conformite.fire import family_fault, fire_need
from conformite.hydraulics import darcy_gradient, hazen_williams_gradient, velocity_m_s
from conformite.indoor import own_fixtures
from conformite.recompute import fire_tables, indoor_norms, size_without_network
from conformite.study import Building, Demand, Fixtures, Installation, PipeSection, Study
from conformite.text import Text, formula
from conformite.worksheet import step


def head_loss(
    flow_l_s: float, diameter_mm: float, length_m: float, c: float | None, k_mm: float | None, pack: Pack
) -> Answer:
    roughness, percent = (
        pack.parameters("headloss.roughness"),
        pack.parameters("headloss.singular")["allowance_percent"],
    )
    if c is not None and k_mm is not None:
        raise refuse(Text("Give C or the roughness, not both."))
    if c is None:
        k_mm = roughness["standard_k_mm"] if k_mm is None else k_mm
        slope, law = (
            darcy_gradient(flow_l_s, diameter_mm, k_mm, roughness["viscosity_m2_s"]),
            formula("Colebrook, k = {k} mm", k=k_mm),
        )
    else:
        slope, law = (
            hazen_williams_gradient(flow_l_s, diameter_mm, c),
            formula("Hazen-Williams, C = {c}", c=c),
        )
    per_km, linear_m = 1000 * float(slope), float(slope) * length_m
    speed = formula("{q} l/s, {d} mm", q=flow_l_s, d=diameter_mm)
    return answer(
        step("velocity_m_s", Text("Velocity"), speed, float(velocity_m_s(flow_l_s, diameter_mm)), "m/s", "6"),
        step("gradient_m_km", Text("Unit loss"), law, per_km, "m/km", "10.2"),
        step(
            "linear_loss_mce",
            Text("Linear loss"),
            formula("{j} × {km} km", j=per_km, km=length_m / 1000),
            linear_m,
            "mCE",
            "10.2",
        ),
        step(
            "total_loss_mce",
            Text("With singular losses"),
            formula("{h} + {p} %", h=linear_m, p=percent),
            linear_m * (1 + percent / 100),
            "mCE",
            "10.3",
        ),
    )


def storage(zone: str, supply: str | None, demand: Demand, pack: Pack) -> Answer:
    study = Study.model_validate({"project": {"name": "-", "zone": zone}, "demand": demand})
    sheet = size_without_network(study, supply, pack)
    if (required := sheet["storage_required_m3"]).value is None:
        raise Unanswerable(*(need.field for need in required.needs))
    return answer(*sheet.steps())


def fire_flow(building: Building, pack: Pack) -> Answer:
    tables = fire_tables(pack)
    if fault := family_fault(building, tables):
        raise InputError(Problem(fault, field="--family"))
    found = fire_need(building, tables)
    if found.missing:
        raise Unanswerable(*(f"fire.buildings[].{field}" for field in found.missing))
    if found.flow_m3_h is None:
        return Answer(values={"required_flow_m3_h": None}, steps=(), note=found.case_by_case)
    hours = pack.parameters("fire.building-reserve")["duration_h"]
    working = formula("{q} × {h} h", q=found.flow_m3_h, h=hours)
    steps = [*found.steps, step("reserve_m3", Text("Reserve"), working, found.flow_m3_h * hours, "m3", "9.2")]
    for name, label, value, unit in (
        ("hydrants", Text("Hydrants, as a guide"), found.hydrants, None),
        ("hydrant_distance_m", Text("Distance of the first hydrant"), found.distance_m, "m"),
        ("dry_riser_distance_m", Text("With a dry riser"), found.dry_riser_m, "m"),
    ):
        if value is not None:
            steps.append(step(name, label, Text("same column of the table"), value, unit, "9.2"))
    return answer(*steps)


def indoor_size(material: str, fixtures: Fixtures, length_m: float | None, pack: Pack) -> Answer:
    norms = indoor_norms(pack)
    served = own_fixtures(PipeSection(id="-", fixtures=fixtures), norms.method(Installation(id="-")))
    if material not in norms.tables.sizes:
        only = Text("Tables 8 to 10 have only: {m}.", m=tuple(norms.tables.sizes))
        raise InputError(Problem(only, field="--material"))
    if served.others:
        raise refuse(Text("Table 7 does not have all these fixtures. See: calc flow"))
    if not served.count:
        raise refuse(Text("Give at least one fixture, such as --bath 1."))
    terms = tuple(
        formula("{n} × {u}", n=n, u=norms.tables.fixtures[name].load_units) for name, n in fixtures if n
    )
    steps = [
        step("load_units", Text("Load"), Text.of(terms), served.units, "LU", "11.3.3"),
        step(
            "largest_fixture_units",
            Text("Largest fixture"),
            Text("table 7"),
            served.largest_units,
            "LU",
            "11.3.3",
        ),
    ]
    found = norms.tables.smallest(material, served.units, served.largest_units, length_m)
    if found is None:
        note = Text("This load is beyond the table: a detailed method is needed.")
        return Answer(values={**answer(*steps).values, "size_mm": None}, steps=tuple(steps), note=note)
    working = Text("carries {n} LU, bore {d} mm", n=found.loads[-1].units, d=found.inner_mm)
    steps.append(
        step(
            "size_mm",
            Text("Smallest size", context="answer of the calculator"),
            working,
            found.size_mm,
            "mm",
            "11.3.4",
        )
    )
    if (limit_m := found.length_limit_m(served.units)) is not None:
        steps.append(
            step("length_limit_m", Text("Length limit"), Text("at this load"), limit_m, "m", "11.3.4")
        )
    return answer(*steps)
