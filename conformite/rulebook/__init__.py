"""The rules in force for a check: the shipped packs, the vocabulary that they speak, and an overlay."""
