"""The exam file, rosters and the record of what was issued."""
