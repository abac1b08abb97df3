"""Suggesting whole groups: a second model, over the cells' probabilities, and its decoder."""
