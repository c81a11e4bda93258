"""Reading and judging the formulas that students type."""
