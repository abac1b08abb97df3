"""Bounds well above real use, which keep the memory of an import flat."""

UNPACKED_BYTES = 4_000_000_000
PACKING_RATIO = 200
"""Text packs to a third of its size, and wordy XML to a fiftieth. A bomb packs to a thousandth."""
FREELY_PACKED_BYTES = 50_000_000
"""A file may unpack to this size whatever its ratio."""
ARCHIVE_ENTRIES = 1_000
LINE_CHARACTERS = 1_000_000
BLANK_LINES = 5_000_000
"""One after another."""
SENTENCE_TOKENS = 5_000
PAIR_LINKS = 100_000
LINK_LABELS = 1_000
UNSORTED_LINKS = 500_000
"""A file of links whose lines are not in the order of its pairs is held in memory."""
TABLE_COLUMNS = 1_000
XML_RECORD_CHARACTERS = 16_000_000
"""For the header, and for one pair with all its layers."""
WHOLE_FILE_CHARACTERS = 100_000_000
"""For the formats that are parsed whole: JSON other than JSON Lines, PO and USFM."""
METADATA_NAMES = 1_000
DOCUMENT_BYTES = 200_000_000
"""For a document whose sentences are to be aligned, packed or unpacked."""
DOCUMENT_CHARACTERS = 10_000_000
DOCUMENT_SENTENCES = 50_000
PDF_PAGES = 3_000
