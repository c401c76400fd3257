"""A result, or any table, as an xlsx file."""
