"""The memory's pages."""
