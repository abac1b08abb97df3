"""Bounds well above real use, which keep the memory of an import flat."""

UNPACKED_BYTES = 4_000_000_000
LINE_CHARACTERS = 1_000_000
SENTENCE_TOKENS = 5_000
PAIR_LINKS = 100_000
TABLE_COLUMNS = 1_000
XML_RECORD_CHARACTERS = 16_000_000
"""For the header, and for one pair with all its layers."""
