"""Fire defence (§9): the flow that a building needs, and what the network can give."""
