"""Grades sent straight to an LMS through its API."""
