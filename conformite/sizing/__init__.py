"""Population, demand, resource and storage, as plain functions. The numbers come from the rules."""
