"""The translator: building a corpus's example base, and translating with it."""
