"""The command line. Each command is imported only when it is run."""

from conformite.cli._supervisor import main

__all__ = ["main"]
