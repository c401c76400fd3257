"""The opt-in packs' engineering, and the audit of a study's own figures. Neither changes the verdict."""

from conformite.methods._apply import HOT_WATER, PRACTICE, Methods, apply_methods
from conformite.methods._audit import audit_figures, claims_of, declared_losses_m
from conformite.methods._hot_water import plant_sheet
from conformite.methods._indoor import write_diameter
from conformite.methods._practice_pumps import write_pump, write_surge
from conformite.methods._practice_supply import (
    write_categories,
    write_mass_curve,
    write_peak_factors,
    write_tank,
)

__all__ = [
    "HOT_WATER",
    "PRACTICE",
    "Methods",
    "apply_methods",
    "audit_figures",
    "claims_of",
    "declared_losses_m",
    "plant_sheet",
    "write_categories",
    "write_diameter",
    "write_mass_curve",
    "write_peak_factors",
    "write_pump",
    "write_surge",
    "write_tank",
]
