"""Signed PDFs: issuing a report or a derogation, and finding out whether one can be relied on."""
