"""The query language, and matching it against tokens."""
