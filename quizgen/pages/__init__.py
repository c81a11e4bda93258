"""What goes on a paper, a key and a feedback sheet, as blocks of the document model."""
