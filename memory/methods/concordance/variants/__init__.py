"""Merging the variants of a translation."""
