"""The flow that an industrial site needs (§9.2.4, table 4)."""

from conformite.fire._need import FireNeed, flow_step, lacking
from conformite.fire._tables import Table4
from conformite.study import Building, Zone, item
from conformite.text import Text
from conformite.worksheet import Step

_SECTION = "9.2.4"


def industrial_need(building: Building, table: Table4) -> FireNeed:
    """The zones of a compartment add up, and the site needs the flow of its largest compartment."""
    if missing := _missing(building):
        return FireNeed(missing=missing)
    steps: list[Step] = []
    totals: dict[str, float] = {}
    for compartment in building.compartments or ():
        flows = []
        for rank, zone in enumerate(compartment.zones or (), 1):
            steps += _zone_steps(zone, building, table, Text("{c}, zone {n}", c=compartment.id, n=rank))
            flows.append(steps[-1].value)
        totals[compartment.id] = round(sum(flows), 9)
    largest = max(sorted(totals), key=totals.__getitem__)
    flow_m3_h = max(totals[largest], table.least_flow_m3_h)
    working = Text(
        "sum of the zones of the most demanding compartment, {c} ({q} m³/h), and at least {least}",
        c=largest,
        q=totals[largest],
        least=table.least_flow_m3_h,
    )
    return FireNeed(flow_m3_h, (*steps, flow_step(working, flow_m3_h, _SECTION)))


def _missing(building: Building) -> tuple[str, ...]:
    missing = [] if building.compartments else ["compartments"]
    for compartment in building.compartments or ():
        at = item("compartments", compartment.id) + ".zones"
        missing += [] if compartment.zones else [at]
        for rank, zone in enumerate(compartment.zones or ()):
            fields = lacking(zone, "area_m2", "frame_stability_min", "risk_category")
            if zone.storage_height_m is None and zone.use is None:
                fields += ("use",)
            elif zone.storage_height_m is None and zone.use == "storage" and building.height_m is None:
                fields += ("storage_height_m",)
            missing += [f"{at}[{rank}].{field}" for field in fields]
    return tuple(missing)


def _zone_steps(zone: Zone, building: Building, table: Table4, name: Text) -> list[Step]:
    """Q = 30 × S/500 × (1 + Σ) × the category's factor, halved with sprinklers."""
    assert zone.area_m2 and zone.risk_category and zone.frame_stability_min is not None
    height_m = zone.storage_height_m
    if height_m is None:
        height_m = max(0, (building.height_m or 0) - table.headroom_m) if zone.use == "storage" else 0
    stored = next(b.coefficient for b in table.storage_height_m if b.bound is None or height_m <= b.bound)
    frame = next(
        b.coefficient
        for b in table.frame_stability_min
        if b.bound is None or zone.frame_stability_min >= b.bound
    )
    # The fire team's coefficient replaces that of the reception.
    presence = table.fire_team if zone.fire_team_24h else table.reception if zone.reception_24h else 0.0
    detection = table.detection if zone.fire_detection else 0.0
    total = round(1 + stored + frame + presence + detection, 9)
    terms = Text(
        "storage to {h} m: {a}; frame of {m} min: {b}; presence: {c}; detection: {d}",
        h=height_m,
        m=zone.frame_stability_min,
        a=stored,
        b=frame,
        c=presence,
        d=detection,
    )
    risk = table.category_factors[zone.risk_category - 1]
    sprinklers = (
        table.sprinkler_factor
        if (building.sprinklered if zone.sprinklered is None else zone.sprinklered)
        else 1.0
    )
    working = Text(
        "{q} × {s} / {per} × {t} × {r} (risk {n}) × {k} (sprinklers)",
        q=table.flow_m3_h,
        s=zone.area_m2,
        per=table.per_area_m2,
        t=total,
        r=risk,
        n=zone.risk_category,
        k=sprinklers,
    )
    flow_m3_h = table.flow_m3_h * zone.area_m2 / table.per_area_m2 * total * risk * sprinklers
    return [
        Step(
            name="coefficient", label=Text("{z}: 1 + Σ", z=name), working=terms, value=total, section=_SECTION
        ),
        Step(
            name="zone_flow_m3_h",
            label=Text("{z}: flow", z=name),
            working=working,
            value=flow_m3_h,
            unit="m3/h",
            section=_SECTION,
        ),
    ]
