"""Self-check and submission: the homework server, practice, and the page that needs no server."""
