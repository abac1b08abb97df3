"""What `up`, `serve` and `worker` run."""
