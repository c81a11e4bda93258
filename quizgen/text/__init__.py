"""Text with maths and a student's numbers in it."""
