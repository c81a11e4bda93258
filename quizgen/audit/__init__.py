"""The audit of a problem over many draws: `quizgen lint`."""
