"""Spotting the translations of a phrase, filtering them and merging their variants."""
