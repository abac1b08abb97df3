"""Sentences, links and groups, with no Django in sight."""
