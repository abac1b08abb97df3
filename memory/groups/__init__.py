"""Querying a layer's groups: filtering, counting and listing them."""
