"""Reads that pages, routes and commands share."""
