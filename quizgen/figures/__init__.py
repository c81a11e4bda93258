"""Figures as data: their schema, and their geometry for one student's numbers."""
