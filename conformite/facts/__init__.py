"""Private. Turns a study and its calculations into the tables of facts that rules read."""
