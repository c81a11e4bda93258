"""From the files in which answers arrive to one submission for each student."""
