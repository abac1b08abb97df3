"""The pages. Each view fetches with authorisation, and calls an action to write."""
