"""Grades and questions in the formats of learning management systems."""
