"""Running aligners: for the editor, and over a whole corpus."""
