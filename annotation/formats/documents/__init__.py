"""Documents in running text, read as paragraphs. They become pairs once they are aligned."""
