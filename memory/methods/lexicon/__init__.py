"""Bilingual lexicons: their entries, looking them up, inducing them, and their files."""
