"""Single questions with no study, answered by the same code and rule data as a check."""
