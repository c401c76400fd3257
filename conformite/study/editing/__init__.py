"""A study written as YAML: commented for filling in, or the user's own with some values changed."""
