"""What finished pairs settle outright: copies, near copies, and words in the same context."""
