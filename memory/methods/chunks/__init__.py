"""Cutting sentences into chunks, and linking the chunks that plainly translate each other."""
