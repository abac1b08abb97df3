"""Bringing files in: as a new corpus, as more pairs, or as a layer."""
