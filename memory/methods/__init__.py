"""The methods themselves. They use neither Django nor the database."""
