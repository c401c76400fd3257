"""The tables of facts that rules read, with a module for each kind of element."""
