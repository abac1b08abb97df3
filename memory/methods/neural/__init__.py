"""A multilingual BERT as evidence for links: fetched, built into an int8 graph once, and run."""
