"""Extracting examples from aligned pairs, and storing them."""
