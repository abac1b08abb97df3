"""Hand-written SQL for the concordancer."""
