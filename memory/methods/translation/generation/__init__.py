"""From chosen examples to written text."""
