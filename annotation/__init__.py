"""What people do: corpora, members, layers and jobs."""
