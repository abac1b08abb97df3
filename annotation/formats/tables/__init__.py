"""Tables of any kind: their cells, and which of those make pairs."""
