"""What the developers run on the source. None of it ships."""
