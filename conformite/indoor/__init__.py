"""Indoor installations (§11): load units, sizes and pressures."""
