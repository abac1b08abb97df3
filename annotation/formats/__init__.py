"""Corpus files, in and out: one module a format, one registry. Start at `reading` and `writing`."""
