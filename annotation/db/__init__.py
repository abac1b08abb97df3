"""Hand-written SQL, locks and bulk writes."""
