"""Long work as database rows, run in short chunks by workers or by a command."""
