"""Bounds on XML, well above real use. A record is what is held at once: a pair, or a unit."""

DEPTH = 256
"""libxml2's own bound, which it enforces as it parses."""
RECORD_NODES = 1_000_000
"""Tags and attributes. Each takes far more memory than its characters do."""
LANGUAGES = 1_000
