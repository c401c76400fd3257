"""Private. The JSON API: the same work as the pages, through the same modules."""
