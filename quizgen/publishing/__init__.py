"""Writing an exam folder: papers, keys and results."""
