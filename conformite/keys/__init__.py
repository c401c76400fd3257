"""Signing keys and their certificates: issuing them, opening them, and the roles that they give."""
