"""Changing the text of stored pairs, with all that points at their words following."""
