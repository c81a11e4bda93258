"""The PDF writer: lines, blocks, pages and the file."""
