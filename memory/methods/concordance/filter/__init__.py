"""Telling bad translations from good ones."""
