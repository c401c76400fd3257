"""The system as a whole, with finite water: its works, the zones that they feed, and what reaches each."""
