"""Bytes to text, text to a tree of values, and a tree to a validated model or its faults."""
