"""What a corpus has learned, as one file, and aligning other text with it."""
