"""Private. The web service and its register: the only part that knows Django."""
