"""A corpus's lexicon in the database: its parts, how they are made, and people's corrections."""
