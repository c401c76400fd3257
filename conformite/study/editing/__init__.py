"""A study written as YAML: commented for filling in, or the user's own with some values changed."""

from conformite.study.editing._commented_yaml import commented_yaml
from conformite.study.editing._editor import Edit, edited, edited_json, edited_yaml, plain

__all__ = ["Edit", "commented_yaml", "edited", "edited_json", "edited_yaml", "plain"]
