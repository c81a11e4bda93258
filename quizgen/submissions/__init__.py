"""Everything that comes back: the log, and a reader for each source of answers and marks."""
