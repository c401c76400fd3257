"""Proposes a design that complies, and compares two revisions."""
