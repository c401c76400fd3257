"""A value with what it rests on, and the sheet on which values are worked out step by step."""
