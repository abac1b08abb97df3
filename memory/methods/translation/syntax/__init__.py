"""Dependencies, with a parser or without."""
