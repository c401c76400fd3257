"""Results, rules, proposals and fire maps for a terminal."""
