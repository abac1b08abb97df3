"""Translation by example: extracting examples from aligned pairs, and recombining them."""
