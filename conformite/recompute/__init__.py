"""A design worked out again on the regulation's numbers: its sizing, scheme, network and fires."""
