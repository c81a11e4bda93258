"""Finding fonts and shaping text."""
