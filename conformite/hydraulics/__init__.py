"""Head-loss laws, topology, the EPANET adapter and the design cases."""
