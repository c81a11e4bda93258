"""One document model, and its writers for PDF, HTML, SVG and PNG."""
