"""Training, storing and loading the models that aligners need."""
