"""Word translation tables, learned from the text alone. Most modules here import Numba."""
