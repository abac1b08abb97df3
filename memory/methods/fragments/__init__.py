"""The alignment memory of Segura and Prince (2011): segment, match, recombine."""
