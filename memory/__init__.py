"""What the machine learns from finished pairs."""
