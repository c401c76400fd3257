"""A result as HTML, and HTML as PDF/A. The service renders its own pages with the same templates."""
