"""The alignment memory in the database: learning fragments, recalling them, and browsing them."""
