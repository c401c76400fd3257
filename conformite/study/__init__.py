"""Private. The typed study, the network that it names, and their readers."""
