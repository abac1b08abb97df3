"""The concordancer over stored corpora: the index, finding hits, and people's marks."""
