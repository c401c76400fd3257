"""What an authority decides on a design, derogations and reviews, and how that applies."""
