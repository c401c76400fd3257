"""Loads declarative rules and evaluates them over tables of facts. It knows nothing of water."""
