"""Questions for an LMS to ask and mark."""
