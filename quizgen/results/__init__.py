"""Grades, statistics, and what needs a person."""
