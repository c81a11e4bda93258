"""The commands. Each imports its work late, so that start-up stays quick."""
