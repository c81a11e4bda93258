"""Finds the one slip, listed by nobody, that explains several wrong answers together."""
