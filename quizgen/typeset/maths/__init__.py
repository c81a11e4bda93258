"""Laying out TeX maths."""
