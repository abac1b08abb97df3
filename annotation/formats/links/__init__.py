"""The notations for links that several formats share."""
