"""The memory's routes, under /api/v1/."""
