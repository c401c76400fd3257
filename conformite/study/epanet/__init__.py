"""EPANET text to a `Network`. The solver never sees a user's file, only what we write from it."""
