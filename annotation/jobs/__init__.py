"""Long work as database rows, run in short batches by workers or by a command."""
