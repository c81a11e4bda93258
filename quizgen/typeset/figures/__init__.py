"""Scales a scene, places its labels, and gives a drawing."""
