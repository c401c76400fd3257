"""Changes that leave a scheme worse for someone, and better for no one."""

from dataclasses import replace

from tests.scheme.villages import BORE_MM

_SMALLER_MM = dict(zip(list(BORE_MM)[1:], BORE_MM, strict=False))


def worsenings(scheme, factor):
    """Each change, as its kind, the work that it touches, and the scheme with it. `factor` is under 1."""
    metres = 20 * (1 - factor)
    yield "people", "all", replace(scheme, people=round(scheme.people / factor))
    yield "losses", "all", replace(scheme, losses_percent=scheme.losses_percent + 50 * (1 - factor))
    for source in scheme.sources:
        yield "yield", source.id, _with(scheme, "sources", source, flow_l_s=source.flow_l_s * factor)
        yield "head", source.id, _with(scheme, "sources", source, level_m=source.level_m - metres)
    for store in scheme.stores:
        yield "volume", store.id, _with(scheme, "stores", store, volume_m3=store.volume_m3 * factor)
    for line in scheme.lines:
        if not _takes_from_others(scheme, line):
            yield "bore", line.id, _with(scheme, "lines", line, size_mm=_SMALLER_MM[line.size_mm])
        if line.crest_m is not None:
            yield "head", line.id, _with(scheme, "lines", line, crest_m=line.crest_m + metres)
        if pump := line.pump:
            weaker = replace(pump, head_m=pump.head_m - metres)
            briefer = replace(pump, hours=int(pump.hours * factor))
            yield "head", pump.id, _with(scheme, "lines", line, pump=weaker)
            yield "hours", pump.id, _with(scheme, "lines", line, pump=briefer)
    for zone in scheme.zones:
        for point in zone.points:
            narrower = _with(zone, "points", point, size_mm=_SMALLER_MM[point.size_mm])
            higher = _with(zone, "points", point, elevation_m=point.elevation_m + metres)
            yield "bore", point.id, _with(scheme, "zones", zone, points=narrower.points)
            yield "head", point.id, _with(scheme, "zones", zone, points=higher.points)


def _takes_from_others(scheme, line):
    """To narrow one branch of a pipe that serves several leaves more head to the rest."""
    if any(point.id == line.start for point in scheme.points):
        return True
    from_tee = any(tee.id == line.start for tee in scheme.tees)
    return from_tee and sum(other.start == line.start for other in scheme.lines) > 1


def _with(whole, key, part, **changes):
    parts = tuple(replace(part, **changes) if other is part else other for other in getattr(whole, key))
    return replace(whole, **{key: parts})
