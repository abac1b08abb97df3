"""Searching for the best combination of examples."""
