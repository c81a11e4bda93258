"""Typed answers, marks and class statistics."""
