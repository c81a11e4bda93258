"""Reading what is written by hand in a box. Knows nothing of exams."""
