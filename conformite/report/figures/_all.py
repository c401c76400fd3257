"""The figures that a result has."""

from conformite.report.figures._drawing import Figure
from conformite.report.figures._layout import lay_out
from conformite.report.figures._levels import level_charts
from conformite.report.figures._maps import fire_map, pressure_map, velocity_map
from conformite.report.figures._mass_curve import mass_curve_figure
from conformite.report.figures._profiles import profiles
from conformite.report.figures._scheme import scheme_diagram
from conformite.result import Result
from conformite.text import Lang


def scheme_figures(result: Result, lang: Lang) -> list[Figure]:
    if result.scheme is None:
        return []
    drawn = scheme_diagram(result, result.scheme, lang), level_charts(result.scheme, lang)
    return [figure for figure in drawn if figure]


def network_figures(result: Result, lang: Lang) -> list[Figure]:
    mass = [mass_curve_figure(result.mass_curve, lang)] if result.mass_curve else []
    if (hydraulics := result.hydraulics) is None:
        return mass
    layout = lay_out(hydraulics)
    return [
        pressure_map(result, hydraulics, layout, lang),
        velocity_map(result, hydraulics, layout, lang),
        *profiles(result, hydraulics, lang),
        *([fire_map(result, result.fire_map, hydraulics, layout, lang)] if result.fire_map else []),
        *mass,
    ]
