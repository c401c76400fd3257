"""The opt-in packs' engineering, and the audit of a study's own figures. Neither changes the verdict."""
