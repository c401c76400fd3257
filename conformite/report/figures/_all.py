"""The figures that a result has."""

from conformite._result import Result
from conformite._text import Lang
from conformite.report.figures._drawing import Figure
from conformite.report.figures._layout import lay_out
from conformite.report.figures._maps import fire_map, pressure_map, velocity_map
from conformite.report.figures._mass_curve import mass_curve_figure
from conformite.report.figures._profiles import profiles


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
