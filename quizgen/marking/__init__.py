"""From typed text to verdicts."""
