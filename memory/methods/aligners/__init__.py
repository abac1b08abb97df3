"""Aligners: one module each, one interface in `base`, one list in `registry`."""
